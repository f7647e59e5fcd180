import { expect, test } from "vitest";
import { column, generate } from "../../testing/generated.js";

const read = (...enums) => generate({ "input.json": JSON.stringify({ note: "not ours", enums }) });

test("writes names in capitals, and keeps a value called Unknown apart from the invalid member", async () => {
  const { enums } = await read({ package: "orders", type: "stage", values: ["Ready To Ship", "Unknown"] });
  expect(column(enums.Stage, "name")).toEqual({ UnknownValue: "", ReadyToShip: "READY_TO_SHIP", Unknown: "UNKNOWN" });
  expect(enums.Stage.coerce("lost")).toBe("");
});

test("tells apart two packages' enums of one name", async () => {
  const { enums } = await read(...["a", "b"].map((name) => ({ package: name, type: "status", values: [name] })));
  expect(Object.keys(enums)).toEqual(["AStatus", "BStatus"]);
});

test.each([[[]], [[1]], [["a", "A"]]])("refuses the values %j, with a position", async (values) => {
  expect(await read({ type: "t", values })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^in\/input.json:1:\d+ /),
  });
});
