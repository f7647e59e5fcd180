import { defineEnum, fromEnum } from "@enumkit/core";
import { sValidator } from "@hono/standard-validator";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import { expect, test } from "vitest";

const Pills = fromEnum("Pill", { Placebo: 0, Aspirin: 1 } as const, { case: "lower" });
const Region = defineEnum("Region", ["north", { name: "south", aliases: ["s"] }]);

test("Hono's validator takes an enum as it is", async () => {
  const app = new Hono().post("/", sValidator("json", Pills), (c) => c.json({ member: c.req.valid("json") }));
  const post = (body: string) =>
    app.request("/", { method: "POST", body, headers: { "content-type": "application/json" } });
  expect(await (await post('"placebo"')).json()).toEqual({ member: 0 });
  const refused = await post('"asprin"');
  expect([refused.status, (await refused.json()).error[0].message]).toEqual([
    400,
    '"asprin" is not a Pill. Did you mean "aspirin"?',
  ]);
});

test("tRPC takes an enum as it is", async () => {
  const t = initTRPC.create();
  const caller = t
    .router({
      echo: t.procedure
        .input(Region)
        .output(Region)
        .query(({ input }) => input),
    })
    .createCaller({});
  expect(await caller.echo("s")).toBe("south");
  await expect(caller.echo("nroth")).rejects.toMatchObject({
    code: "BAD_REQUEST",
    message: expect.stringContaining('Did you mean "north"?'),
  });
});
