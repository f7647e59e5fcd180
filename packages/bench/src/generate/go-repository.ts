import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const WORDS = ["Creating", "Active", "Paused", "Deleting", "Deleted", "Failed"];
const FILES_IN_A_PACKAGE = 10;

const lines = (line: (word: string, index: number) => string): string => WORDS.map(line).join("\n");
const counted = (type: string): string =>
  `type ${type} int\n\nconst (\n${lines((word, index) => `\t${type}${word}${index ? "" : ` ${type} = iota`}`)}\n)`;

/** The four commonest ways to write an enum, two of which have methods to evaluate. */
const STYLES: readonly ((type: string) => string)[] = [
  (type) =>
    `type ${type} string\n\nconst (\n${lines((word) => `\t${type}${word} ${type} = "${word.toLowerCase()}"`)}\n)`,
  (type) => `//go:generate enumer -type=${type} -trimprefix=${type} -transform=snake -text\n${counted(type)}`,
  (type) => `${counted(type)}

func (v ${type}) String() string {
	switch v {
${lines((word) => `\tcase ${type}${word}:\n\t\treturn "${word}"`)}
	}
	return fmt.Sprintf("${type}(%d)", int(v))
}

func (v ${type}) MarshalJSON() ([]byte, error) { return json.Marshal(strings.ToLower(v.String())) }`,
  (type) => `${counted(type)}

var namesOf${type} = map[${type}]string{
${lines((word) => `\t${type}${word}: "${word}",`)}
}

func (v ${type}) MarshalText() ([]byte, error) { return []byte(namesOf${type}[v]), nil }`,
];

/** Writes a module with this many enums, in three files for every four. They hold nothing else, which is the worst case. */
export function writeGoRepository(folder: string, enums: number): void {
  const files = Math.ceil(enums * 0.75);
  for (let index = 0; index < enums; index++) {
    const file = index % files;
    const name = `pkg${Math.floor(file / FILES_IN_A_PACKAGE)}`;
    const path = join(folder, name, `file${file}.go`);
    if (index < files) {
      mkdirSync(join(folder, name), { recursive: true });
      writeFileSync(path, `package ${name}\n\nimport (\n\t"encoding/json"\n\t"fmt"\n\t"strings"\n)\n`);
    }
    appendFileSync(path, `\n// Kind${index} is an enum.\n${STYLES[index % STYLES.length]?.(`Kind${index}`)}\n`);
  }
  writeFileSync(join(folder, "go.mod"), "module example.com/server\n");
}
