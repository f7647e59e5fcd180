import fc from "fast-check";

/** A document of services in a random layout. `«` and `»` stand around the target's `restart` value, if it has one. */
export interface Sample {
  readonly text: string;
  /** The text before and after that value. */
  readonly around: readonly [string, string] | undefined;
}

const comment = fc.constantFrom("", "", "  ", " # note", "  # restart: no, [a] {b} ' \" |");
const gap = fc.constantFrom("", "", "\n", "# note: no\n", "\n# - a\n\n");
const inline = fc.constantFrom(
  "1.10",
  "no",
  "~",
  "'a # b'",
  '"c: \\"d\\""',
  "[1, {a: b}, c: d,]",
  "{}",
  "*one",
  "é 🙂",
);
const name = fc.constantFrom("no", "'on'", '"1.10"', "010", "wrong", "~");

/** The text after a block key's colon, where `¶` is a line break and that key's indentation. */
const blockValue = fc.oneof(
  fc.tuple(inline, comment).map(([value, note]) => ` ${value}${note}`),
  comment,
  fc.constantFrom(
    " |¶  a: b¶  # c",
    " |+¶  kept\n",
    " >- # folded¶  a\n¶  b\n",
    " |-",
    " |¶  a¶     ",
    " plain¶  on two lines",
    "¶- a¶-¶- - b: c¶    d:",
    "¶  ? a¶  : b¶  ? c",
    " [¶  1, # one¶  ]",
    " &n !!str",
    " !!map¶  restart: no",
  ),
);
const blockTarget = fc.oneof(
  fc.tuple(fc.constantFrom(" ", "   ", " &a ", " !!str ", "¶  "), name, comment).map(([a, b, c]) => `${a}«${b}»${c}`),
  comment.map((note) => `«»${note}`),
  fc.constantFrom(" «>-¶  no»", " «|¶  no»", " «|+¶  no»\n", " «two¶  lines»"),
);

const entries = (value: fc.Arbitrary<string>, target: fc.Arbitrary<string>) =>
  fc
    .tuple(fc.array(value, { minLength: 1, maxLength: 3 }), fc.option(target, { freq: 2 }), fc.nat(3), fc.boolean())
    .map(([values, restart, at, merges]) => {
      const list = values.map((text, index) => `k${index}:${text}`);
      if (restart !== null) list.splice(at, 0, `restart:${restart}`);
      return merges ? ["<<: *base", ...list] : list;
    });

const blockService = fc
  .tuple(entries(blockValue, blockTarget), fc.integer({ min: 3, max: 6 }), gap, comment)
  .map(([list, width, between, note]) => {
    const indent = " ".repeat(width);
    return `${note}\n${list.map((entry) => between + indent + entry.replaceAll("¶", `\n${indent}`)).join("\n")}`;
  });

const flowService = fc
  .tuple(
    entries(
      inline.map((value) => ` ${value}`),
      fc.oneof(
        name.map((value) => ` «${value}»`),
        fc.constant("«» "),
      ),
    ),
    fc.constantFrom("", " ", "\n    "),
    fc.constantFrom(", ", " , ", ",\n    ", ", # note\n    ", " # note\n    , "),
    fc.constantFrom("", " ", ",", ", ", "\n   ", ", # note\n   ", " # note\n   "),
  )
  .map(([list, open, comma, close]) => ` {${open}${list.join(comma)}${close}}`);

const service = fc.oneof(blockService, flowService);

export const samples: fc.Arbitrary<Sample> = fc
  .tuple(
    fc.constantFrom("", "\ufeff", "---\n", "%YAML 1.2\n--- # start\n", "# top\n\n"),
    service,
    service,
    fc.boolean(),
    fc.constantFrom("", "\n", "\n\n# end", "\n...\n", "\nlast: 1"),
    fc.constantFrom("\n", "\r\n", "\r"),
  )
  .map(([head, web, other, webFirst, tail, lineBreak]) => {
    const services = [`  web:${web}`, `  db:${other.replace(/[«»]/g, "")}`];
    const body = (webFirst ? services : services.reverse()).join("\n");
    const marked = `${head}one: &one 1\nbase: &base { restart: on, k0: 0 }\nservices:\n${body}${tail}`;
    const parts = marked.replaceAll("\n", lineBreak).split(/[«»]/);
    return { text: parts.join(""), around: parts.length === 3 ? [parts[0]!, parts[2]!] : undefined };
  });

const piece = fc.constantFrom(
  ..."-?:,[]{}#&*!|>'\"%@ \t\n\r\\\ufeff\0",
  ...[
    "- ",
    ": ",
    "? ",
    "<<: ",
    "&a ",
    "*a",
    "*base",
    "!!str ",
    "!!int ",
    "\n---\n",
    "\n  ",
    "restart",
    "NO",
    "__proto__",
  ],
);

/** A sample with a few pieces of YAML's punctuation put in, and some text taken out. */
export const mutations = fc
  .tuple(samples, fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(3), piece), { minLength: 1, maxLength: 3 }))
  .map(([{ text }, changes]) =>
    changes.reduce((each, [place, cut, added]) => {
      const at = place % each.length;
      return each.slice(0, at) + added + each.slice(at + cut);
    }, text),
  );

export const noise = fc.array(piece, { maxLength: 14 }).map((pieces) => pieces.join(""));
