import type { StandardSchema } from "@enumkit/core";

/**
 * A value under a tag that YAML does not define, such as CloudFormation's `!Ref Stage`. Nothing is constructed or run
 * for it. The class is also a shape, which lets a named field hold one.
 * @example yamlCodec({ level: either(Level, YamlTag) }).decode("level: !Ref Stage").level // new YamlTag("!Ref", "Stage")
 */
export class YamlTag {
  static readonly "~standard": StandardSchema<YamlTag>["~standard"] = {
    version: 1,
    vendor: "enumkit",
    validate: (value) =>
      value instanceof YamlTag ? { value } : { issues: [{ message: "Expected a value with a tag." }] },
  };

  constructor(
    /** As it is written, with its exclamation marks. */
    public tag: string,
    /** A scalar's text, or a list or an object. */
    public value: unknown,
  ) {}

  /** Keeps it from passing for an object that has the fields `tag` and `value`. */
  get [Symbol.toStringTag](): "YamlTag" {
    return "YamlTag";
  }
}

/** The tags whose scalar was read in quotes. To Compose, `!override "80"` is text and `!override 80` a number. */
export const quotedTags: WeakSet<YamlTag> = /* @__PURE__ */ new WeakSet();
