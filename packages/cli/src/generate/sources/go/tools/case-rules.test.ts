import { expect, test } from "vitest";
import { generate } from "../../../../testing/generated.js";
import casing from "../fixtures/casing.json";

const DIRECTIVES = {
  klippa: (style) => `go run github.com/klippa-app/go-enum -name=Zz -json -case=${style}`,
  enumer: (style) => `enumer -type=Zz -json -transform=${style}`,
  searking: (style) => `go-enum -type=Zz -transform=${style}`,
};

// Each cell is a package of its own, as a style such as `first` gives many identifiers one name.
test.each(casing.identifiers)("$identifier gets the name that each tool and style gave it in Go", async (row) => {
  const cells = Object.entries(DIRECTIVES).flatMap(([tool, directive]) =>
    Object.entries(row[tool]).map(([style, name]) => ({ label: `${tool} ${style}`, line: directive(style), name })),
  );
  const source = cells.map(({ line }, index) => [
    `p${index}/a.go`,
    `package p\n//go:generate ${line.replace("Zz", `Zz${index}`)}\ntype Zz${index} int\nconst ${row.identifier} Zz${index} = 1\n`,
  ]);
  const { enums, stderr } = await generate(Object.fromEntries(source));
  expect(stderr).toBe("");
  expect(cells).toHaveLength(25);
  expect(cells.map(({ label }, index) => [label, enums[`Zz${index}`]!.names[0]])).toEqual(
    cells.map(({ label, name }) => [label, name]),
  );
});
