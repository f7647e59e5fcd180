import { readFileSync } from "node:fs";

const CONSTANTS = "type T int\nconst (\nA T = iota\nB\nC\n)\n";
const MARSHAL = "func (t T) MarshalJSON() ([]byte, error) { return json.Marshal(t.String()) }\n";
const PACKAGES = ["bytes", "encoding/json", "errors", "fmt", "strconv", "strings", "sync", "time", "unicode"];

/** A package with the type `T`, its constants `A`, `B` and `C`, and these declarations. */
export function goPackage(name: string, code: string): string {
  const body = (/^type T /m.test(code) ? "" : CONSTANTS) + code + (/\) Marshal\w+\(/.test(code) ? "" : `\n${MARSHAL}`);
  const imports = PACKAGES.filter((path) => new RegExp(`\\b${path.replace(/.*\//, "")}\\.`).test(body));
  return `package ${name}\n${imports.map((path) => `import "${path}"\n`).join("")}${body}`;
}

export const WAYS = readFileSync(new URL("../fixtures/methods.txt", import.meta.url), "utf8")
  .split(/^-- /m)
  .slice(1)
  .map((section, index) => {
    const [title = "", json = "", ...code] = section.split(/\r?\n/);
    return { title, json, name: `p${index}`, source: goPackage(`p${index}`, code.join("\n")) };
  });

/** A module whose program prints a line of JSON for each way. */
export const GO_MODULE = {
  "go.mod": "module ways\n\ngo 1.19\n",
  ...Object.fromEntries(WAYS.map(({ name, source }) => [`${name}/t.go`, source])),
  "main.go": `package main
import ("encoding/json"; "fmt"; ${WAYS.map(({ name }) => `"ways/${name}"`).join("; ")})
func show(values ...any) {
  text, err := json.Marshal(values)
  if err != nil { panic(err) }
  fmt.Println(string(text))
}
func main() {
${WAYS.map(({ name }) => `  show(${name}.A, ${name}.B, ${name}.C)\n`).join("")}}
`,
};
