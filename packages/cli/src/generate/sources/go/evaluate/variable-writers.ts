import type { Declarations } from "../declarations.js";
import { mentions, mentionsOf } from "../mentions.js";
import type { GoFunction } from "../syntax/go-file.js";

export interface VariableWriters {
  /** The `init` functions that may fill the variable, themselves or through a function that changes it. */
  readonly initializers: readonly GoFunction[];
  /** Something else that changes it, so that its value at a given time cannot be known. */
  readonly changedBy: string | undefined;
}

/** Who may change a package's variable after its declaration, judged by their text. */
export function writersOf(name: string, owner: Declarations): VariableWriters {
  const inits = owner.functions.get("init")?.filter(({ receiver }) => !receiver) ?? [];
  const others = owner.code.filter((each) => !inits.includes(each as GoFunction));
  const writers = others.filter((each) => each.name !== name && changes(each.text, name));
  const names = [name, ...writers.map((each) => each.name)];
  const initializers = inits.filter(({ text }) => names.some((each) => mentions(text, each)));
  // A function that only `init` calls has done all its work by then.
  const runsLater = writers.find(
    (writer) =>
      !/^func \p{Ll}/u.test(writer.text) || others.some((each) => each !== writer && mentions(each.text, writer.name)),
  );
  return { initializers, changedBy: runsLater?.name };
}

const IS_DECLARED = /^(?:, *\w+)* *:=/;
const IS_ASSIGNED = /^(?:\[.*?\]|\.\w+)*(?:, *[\w.[\]]+)* *(?:[-+|&^*/%]?=(?!=)|\+\+|--)/;
const IS_HANDED_OVER = /(?:(?<!&)&|\b(?:delete|clear|copy|Copy|Sort\w*|Strings|Reverse)\()$/;

function changes(text: string, name: string): boolean {
  const found = mentionsOf(name, text).filter(({ before }) => !before.endsWith("."));
  const isLocal = found.some(({ before, after }) => IS_DECLARED.test(after) || /\svar +$/.test(before));
  return !isLocal && found.some(({ before, after }) => IS_ASSIGNED.test(after) || IS_HANDED_OVER.test(before));
}
