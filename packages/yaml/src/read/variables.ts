import { printable, quote } from "@enumkit/core/adapter";

export type Variables = Readonly<Record<string, string | undefined>>;

/** Why a template has no value. */
export interface TemplateFault {
  readonly code: "syntax" | "missing_variable";
  readonly message: string;
}

/** An escaped dollar, `$NAME`, the start of `${NAME…`, or a brace. */
const TOKEN = /\$\$|\$([a-z_]\w*)|\$\{(?:([a-z_]\w*)(:?[-+?]|(?=\})))?|[{}]/gi;

/** An open `${NAME` with its operator. */
interface Frame {
  readonly name: string;
  readonly operator: string;
  /** The text before it. */
  readonly before: string;
  /** Whether the text after the operator is needed. A variable that is required in any other is no fault. */
  readonly isUsed: boolean;
  braces: number;
}

/** Whether `expand` would read a variable for a text. */
export function isTemplate(text: string): boolean {
  return /\$[{a-z_]/i.test(text.replaceAll("$$", ""));
}

/** The text that `expand` turns into `value`. */
export function escapeDollars(value: string): string {
  return value.replaceAll("$", "$$$$");
}

/** A text with its variables replaced, by the rules of the Compose specification. One that is not set is empty. */
export function expand(template: string, variables: Variables): string | TemplateFault {
  const lookUp = (name: string): string | undefined => {
    const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
    return value === undefined ? value : String(value);
  };
  const isSet = (name: string, operator: string): boolean =>
    operator[0] === ":" ? !!lookUp(name) : lookUp(name) !== undefined;
  const malformed: TemplateFault = {
    code: "syntax",
    message: `${quote(template)} has a variable that is not well formed. For a dollar sign, write $$.`,
  };

  const frames: Frame[] = [];
  let text = "";
  let done = 0;
  for (const { 0: token, 1: bare, 2: name, 3: operator = "", index } of template.matchAll(TOKEN)) {
    text += template.slice(done, index);
    done = index + token.length;
    const frame = frames.at(-1);
    if (token === "$$") text += "$";
    else if (bare) text += lookUp(bare) ?? "";
    else if (name) {
      const isUsed = (frame?.isUsed ?? true) && isSet(name, operator) === operator.endsWith("+");
      frames.push({ name, operator, before: text, isUsed, braces: 0 });
      text = "";
    } else if (token === "${") return malformed;
    else if (frame && token === "}" && !frame.braces) {
      if (frame.isUsed && frame.operator.endsWith("?")) {
        const reason = text ? `: ${printable(text, 300)}` : ".";
        return { code: "missing_variable", message: `The variable ${printable(frame.name)} needs a value${reason}` };
      }
      text = frame.before + (frame.isUsed ? text : (lookUp(frame.name) ?? ""));
      frames.pop();
    } else {
      if (frame) frame.braces += token === "{" ? 1 : -1;
      text += token;
    }
  }
  return frames.length ? malformed : text + template.slice(done);
}
