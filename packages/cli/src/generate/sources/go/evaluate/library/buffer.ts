import { runeText } from "../conversions.js";
import {
  bytes,
  cell,
  integer,
  NIL,
  numberOf,
  type Package,
  results,
  string,
  textOf,
  type Value,
  withinLimit,
} from "../values.js";

/** A `strings.Builder` or a `bytes.Buffer`. */
export function buffer(start: string): Value {
  let text = start;
  const write = (more: string): Value => {
    text = withinLimit(text + more);
    return results(integer(more.length), NIL);
  };
  return {
    kind: "object",
    methods: {
      Write: (value) => write(textOf(value)),
      WriteString: (value) => write(textOf(value)),
      WriteRune: (rune) => write(runeText(rune)),
      WriteByte(byte) {
        write(String.fromCharCode(numberOf(byte)));
        return NIL;
      },
      Grow: () => results(),
      Len: () => integer(text.length),
      String: () => string(text),
      Bytes: () => bytes(text),
    },
  };
}

const newBuffer = (start: Value): Value => ({ kind: "pointer", target: cell(buffer(textOf(start))) });

export const BYTES_BUFFERS: Package = { NewBuffer: newBuffer, NewBufferString: newBuffer };
