import { describe, expect, test } from "vitest";
import { withoutRecord } from "../../source-record.js";
import { generate } from "../../testing/generated.js";
import { api, goStatus, object, Releases } from "../../testing/releases.js";

describe("Go types of one name", () => {
  test.each([
    [
      ["order", "ticket"],
      ["OrderStatus", "TicketStatus"],
    ],
    [
      ["a/v1", "b/v1", "b/v2"],
      ["AV1Status", "BV1Status", "V2Status"],
    ],
    [
      ["x/a/v1", "y/a/v1"],
      ["XAV1Status", "YAV1Status"],
    ],
  ])("in %j are %j, though their members are the same", async (folders, names) => {
    const { enums } = await generate(Object.assign({}, ...folders.map((folder) => goStatus(folder, "open closed"))));
    expect(Object.keys(enums).sort()).toEqual(names.toSorted());
  });

  test("leave a type that has the longer name alone", async () => {
    const other = { "shop/a.go": 'package shop\ntype OrderStatus string\nconst Mine OrderStatus = "mine"' };
    const { enums } = await generate({ ...goStatus("app/order", "a"), ...goStatus("app/ticket", "b"), ...other });
    expect([enums.OrderStatus.names, enums.AppOrderStatus.names]).toEqual([["mine"], ["a"]]);
  });

  test("are told apart within one package by being exported", async () => {
    const { enums } = await generate({
      "a.go": 'package p\ntype Kind string\nconst A Kind = "a"\ntype kind string\nconst b kind = "b"',
    });
    expect([enums.Kind.names, enums.UnexportedKind.names]).toEqual([["a"], ["b"]]);
  });
});

describe.each([
  ["this release", (text: string) => text],
  ["release 0.1, which has no records", withoutRecord],
])("in a folder written by %s, an enum keeps its name", (_, asWritten) => {
  const after = async (...states: Record<string, string>[]) => {
    const project = new Releases();
    for (const files of states) {
      project.editOutput(asWritten);
      await project.generate(files);
    }
    expect(await project.run("generate in --out out --check")).toMatchObject({ code: 0 });
    return project.members();
  };
  const invoice = { Invoice: object({ status: "on off" }) };

  test("when another package gets a type of that name", async () => {
    const order = goStatus("order", "open");
    expect(await after(order, { ...order, ...goStatus("cart", "full") })).toEqual({
      Status: "open",
      CartStatus: "full",
    });
  });

  test("when a type of its package has the name that it would get in a clash", async () => {
    const other = { "order/z.go": 'package order\ntype OrderStatus string\nconst Mine OrderStatus = "mine"' };
    const [order, cart] = [goStatus("order", "open"), goStatus("cart", "full")];
    expect(await after({ ...order, ...other }, { ...order, ...other })).toEqual({
      Status: "open",
      OrderStatus: "mine",
    });
    expect(await after({ ...order, ...cart }, { ...order, ...cart, ...other })).toMatchObject({ OrderStatus: "open" });
  });

  test("when its rival goes", async () => {
    const order = goStatus("order", "open");
    expect(await after({ ...order, ...goStatus("cart", "full") }, order)).toEqual({ OrderStatus: "open" });
  });

  test("when its package moves", async () => {
    const first = { ...goStatus("order", "open"), ...goStatus("cart", "full") };
    expect(await after(first, goStatus("internal/order", "open"))).toEqual({ OrderStatus: "open" });
  });

  test("when a schema takes a Go type's name", async () => {
    const order = goStatus("order", "open");
    expect(await after(order, { ...order, ...api({ Status: { enum: ["x"] } }) })).toEqual({
      Status: "open",
      ApiStatus: "x",
    });
  });

  test("when its list gains a better place, also in a file of another name", async () => {
    const second = api({ ...invoice, Fan: object({ status: "on off" }) }, "next.json");
    expect(await after(api(invoice), second)).toEqual({ InvoiceStatus: "on off" });
  });

  test("when a named schema wants it", async () => {
    const second = api({ ...invoice, InvoiceStatus: { enum: ["x"] } });
    expect(await after(api(invoice), second)).toEqual({ InvoiceStatus: "on off", ApiInvoiceStatus: "x" });
  });

  test("when its list is also given a name of its own", async () => {
    const second = api({ ...invoice, Status: { enum: ["on", "off"] } });
    expect(await after(api(invoice), second)).toEqual({ InvoiceStatus: "on off", Status: "on off" });
  });

  test("when another list becomes the same", async () => {
    const [first, second] = ["on", "on off"].map((list) =>
      api({ ...invoice, Fan: object({ status: `${list} auto` }) }),
    );
    const third = api({ Invoice: object({ status: "on off auto" }), Fan: object({ status: "on off auto" }) });
    expect(await after(first!, second!, third)).toEqual({ InvoiceStatus: "on off auto", FanStatus: "on off auto" });
  });

  test("when a variant is put before it", async () => {
    const [cat, dog] = [object({ size: "s m" }), object({ size: "l xl" })];
    const members = await after(api({ Pet: { oneOf: [cat] } }), api({ Pet: { oneOf: [dog, cat] } }));
    expect([members.PetSize, Object.keys(members).length]).toEqual(["s m", 2]);
  });
});

test("a shared enum keeps its name when the place that named it goes, and when one value is left", async () => {
  const project = new Releases();
  await project.generate(api({ Cart: object({ status: "a b" }), Invoice: object({ status: "a b" }) }));
  await project.generate(api({ Invoice: object({ status: "a b c" }) }));
  expect(project.members()).toEqual({ CartStatus: "a b c" });
  await project.generate(api({ Invoice: object({ status: "a", kind: "only" }) }));
  expect(project.members()).toEqual({ CartStatus: "a" });
});

test("--check passes on a folder of release 0.1, and the next run adds the records", async () => {
  const project = new Releases();
  await project.generate(goStatus("order", "open"));
  project.editOutput(withoutRecord);
  expect((await project.run("generate in --out out --check")).code).toBe(0);
  expect((await project.run("generate in --out out")).stdout).toContain("1 file written");
});

test("a place's text cannot leave its record", async () => {
  const name = 'a"\n\u2028throw 1;//\u202e';
  const project = new Releases();
  await project.generate(api({ Box: object({ [name]: "a b" }) }));
  const first = project.members();
  await project.generate(api({ Box: object({ [name]: "a b" }), A: object({ [name]: "a b" }) }));
  expect(project.members()).toEqual(first);
  expect((await project.run("lock out")).code).toBe(0);
});
