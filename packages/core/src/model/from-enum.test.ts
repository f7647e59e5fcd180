import { expect, test } from "vitest";
import { changeCase, fromEnum } from "../index.js";
import { thrown } from "../testing/thrown.js";

enum Pill {
  PillPlacebo,
  PillAspirin,
  PillParacetamol = 3,
  PillAcetaminophen = PillParacetamol,
  Other = -1,
}
enum Level {
  Low = "lo",
  VeryHigh = "1",
}

test("a numeric enum keeps its values, and gets names from its keys", () => {
  const Pills = fromEnum("Pill", Pill, { prefix: "Pill", case: "snake" });
  expect(Pills.names).toEqual(["placebo", "aspirin", "paracetamol", "other"]);
  expect(Pills.values).toEqual([0, 1, 3, -1]);
  expect([Pills.parse("placebo"), Pills.fromCode(-1), Pills.PillAcetaminophen, Pills.coerce(0)]).toEqual([0, -1, 3, 0]);
  expect(Pills.nameOf(Pill.PillAcetaminophen)).toBe("paracetamol");
  expect([Pills.safeParse(1).ok, Pills.safeParse("acetaminophen").ok, Pills.is("1")]).toEqual([false, false, false]);
  expect(Pills.entries.every((entry) => entry.explicitCode)).toBe(true);
});

test("a string enum is named by its values, unless a case is given", () => {
  expect(fromEnum("Level", Level).names).toEqual(["lo", "1"]);
  const Kebab = fromEnum("Level", Level, { case: "kebab" });
  expect([Kebab.names, Kebab.values]).toEqual([
    ["low", "very-high"],
    ["lo", "1"],
  ]);
  expect(Kebab.entries.some((entry) => entry.explicitCode)).toBe(false);
  expect(fromEnum("Level", Level, { case: (key) => `${key}!` }).names).toEqual(["Low!", "VeryHigh!"]);
});

test("members adds fields to single members", () => {
  const Pills = fromEnum("Pill", Pill, {
    members: {
      PillPlacebo: { invalid: true, default: true },
      PillAspirin: { name: "asa", aliases: ["bayer"], data: 300 },
    },
  });
  expect([Pills.default, Pills.parse("bayer"), Pills.nameOf(Pill.PillAspirin), Pills.dataOf(Pill.PillAspirin)]).toEqual(
    [0, 1, "asa", 300],
  );
  expect(Pills.is(0)).toBe(false);
});

test("a key that would hide a method stays on the user's own object", () => {
  const source = { parse: "p", name: "n", Other: "o", helper() {} } as const;
  const Field = fromEnum("Field", source);
  expect([Field.name, Field.parse("p"), Field.Other, Field.names]).toEqual(["Field", "p", "o", ["p", "n", "o"]]);
  expect(Object.isFrozen(source)).toBe(false);
});

test.each([
  [{ members: { Asprin: {} } }, '"Asprin", which is not one of its keys'],
  [{ members: { PillAcetaminophen: {} } }, 'whose value is named by "PillParacetamol"'],
  [{ case: "kabab" }, '"kabab" is not a case style'],
])("%j is refused", (options, message) => {
  expect(thrown(() => fromEnum("Pill", Pill, options as never)).message).toContain(message);
});

test("a value that cannot be a code is refused", () => {
  expect(thrown(() => fromEnum("Ratio", { Half: 0.5 })).code).toBe("invalid_definition");
});

test.each([
  ["V2SslCn", "v2_ssl_cn V2_SSL_CN v2-ssl-cn V2-SSL-CN v2SslCn V2SslCn v2sslcn V2SSLCN"],
  ["HTTPServer", "http_server HTTP_SERVER http-server HTTP-SERVER httpServer HttpServer httpserver HTTPSERVER"],
  ["Base64URL", "base64_url BASE64_URL base64-url BASE64-URL base64Url Base64Url base64url BASE64URL"],
  ["Point3D", "point3d POINT3D point3d POINT3D point3d Point3d point3d POINT3D"],
  ["READY_TO", "ready_to READY_TO ready-to READY-TO readyTo ReadyTo ready_to READY_TO"],
  ["étéÉté", "été_été ÉTÉ_ÉTÉ été-été ÉTÉ-ÉTÉ étéÉté ÉtéÉté étéété ÉTÉÉTÉ"],
  ["-1", "-1 -1 -1 -1 -1 -1 -1 -1"],
])("%s in each case style", (name, expected) => {
  const styles = ["snake", "upper_snake", "kebab", "upper_kebab", "camel", "pascal", "lower", "upper"] as const;
  expect(styles.map((style) => changeCase(name, style)).join(" ")).toBe(expected);
});

test("an enum that is wrapped already is refused, so that its name does not become a member", () => {
  expect(thrown(() => fromEnum("Twice", fromEnum("Level", Level))).code).toBe("invalid_definition");
});
