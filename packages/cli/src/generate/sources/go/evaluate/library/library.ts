import { fromBytes, Unknowable } from "../../constants/value.js";
import { toLower, toUpper } from "../../tools/go-strings.js";
import { runeText } from "../conversions.js";
import type { Runtime } from "../frame.js";
import { equals } from "../operators.js";
import {
  bool,
  type Callable,
  integer,
  itemsOf,
  NIL,
  type Package,
  RUNE,
  results,
  type Type,
  type Value,
} from "../values.js";
import { BYTES_BUFFERS, buffer } from "./buffer.js";
import { fmt } from "./fmt.js";
import { json } from "./json.js";
import { STRCONV } from "./strconv.js";
import { STRINGS, stringsOnBytes } from "./strings.js";

const letterOf = (rune: Value): string => fromBytes(runeText(rune));
const runeOf = (letter: string): Value => integer(letter.codePointAt(0) ?? 0, RUNE);

const UNICODE: Package = {
  ToLower: (rune) => runeOf(toLower(letterOf(rune))),
  ToUpper: (rune) => runeOf(toUpper(letterOf(rune))),
  IsLower: (rune) => bool(/\p{Ll}/u.test(letterOf(rune))),
  IsUpper: (rune) => bool(/\p{Lu}/u.test(letterOf(rune))),
  IsLetter: (rune) => bool(/\p{L}/u.test(letterOf(rune))),
  IsDigit: (rune) => bool(/\p{Nd}/u.test(letterOf(rune))),
};

const SLICES: Package = {
  Contains: (list, value) => bool(itemsOf(list).some((item) => equals(item, value))),
  Index: (list, value) => integer(itemsOf(list).findIndex((item) => equals(item, value))),
};

/** Nothing else runs, so a lock does nothing. */
const MUTEX: Type = {
  kind: "object",
  methods: { Lock: () => results(), Unlock: () => results(), RLock: () => results(), RUnlock: () => results() },
};

/** Packages whose `Marshal` writes what that of `encoding/json` does. */
const JSON_PACKAGES = ["encoding/json", "json", "github.com/goccy/go-json", "github.com/json-iterator/go"];

/** A function of the standard library, if it is one of those that are evaluated. */
export function libraryFunction(path: string, name: string, runtime: Runtime): Callable | undefined {
  const functions = packageAt(path, runtime);
  return Object.hasOwn(functions, name) ? functions[name] : undefined;
}

function packageAt(path: string, runtime: Runtime): Package {
  if (JSON_PACKAGES.includes(path)) return json(runtime);
  switch (path) {
    case "fmt":
      return fmt(runtime);
    case "strings":
      return STRINGS;
    case "bytes":
      return { ...stringsOnBytes(), ...BYTES_BUFFERS };
    case "strconv":
      return STRCONV;
    case "unicode":
      return UNICODE;
    case "slices":
      return SLICES;
    default:
      throw new Unknowable(`it uses the package ${path}, which was not read`);
  }
}

export function libraryType(path: string, name: string): Type | undefined {
  const qualified = `${path.replace(/^database\/sql\//, "")}.${name}`;
  if (qualified === "strings.Builder" || qualified === "bytes.Buffer") return buffer("");
  if (qualified === "sync.Mutex" || qualified === "sync.RWMutex") return MUTEX;
  return qualified === "driver.Value" || qualified === "fmt.Stringer" ? NIL : undefined;
}

/** Whether a function returns an error whatever its arguments are. */
export function makesError(path: string, name: string): boolean {
  return /^(?:fmt|(?:.*\/)?x?errors)$/.test(path) && (name === "New" || name === "Errorf");
}
