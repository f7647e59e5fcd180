import { requireStoredCodes } from "../../codec/code-codec.js";
import type { AnyEnum } from "../../model/enum.js";
import { type Kind, withKind } from "../kind.js";
import type { NameOrCodeShape } from "../shape.js";
import type { NodeOf, ShapeNode } from "../shape-node.js";
import { memberStep } from "../steps/member-step.js";

export interface NameOrCodeOptions<Open extends boolean = boolean> {
  /** What is written. The default is the name. */
  readonly write?: "name" | "code";
  /** Keep an integer that is no member's code as that number, and write it back. */
  readonly open?: Open;
}

/**
 * A member that is read from its name or from its integer code, as protobuf's JSON mapping does.
 * @example { state: nameOrCode(JobState, { open: true }) } // reads "RUNNING", 1 and an unknown 7
 * @throws EnumError `open_enum` for an `open` enum, and `implicit_codes` unless every code is written out.
 */
export function nameOrCode<E extends AnyEnum, Open extends boolean = false>(
  e: E,
  options: NameOrCodeOptions<Open> = {},
): NameOrCodeShape<E, Open> {
  requireStoredCodes(e);
  const writesCode = options.write === "code";
  const read = (): ShapeNode =>
    withKind(kindFor(writesCode, !!options.open), { kind: writesCode ? "code" : "enum", enum: e });
  return { "~shape": "nameOrCode", of: e, open: options.open, "~read": read };
}

function kindFor(writesCode: boolean, isOpen: boolean): Kind<NodeOf<"enum" | "code">> {
  return {
    step({ enum: e }, _, plan) {
      const [byName, byCode] = [memberStep(e, false, plan), memberStep(e, true, plan)];
      const codes = new Set<unknown>(e.entries.map(({ code }) => code));
      // YAML and text hand over what people type as text, digits too.
      const isTypedCode = (input: unknown): boolean =>
        !plan.encoding &&
        !!plan.names.lenient &&
        typeof input === "string" &&
        /^-?\d+$/.test(input) &&
        !e.safeParse(input).ok;
      return (input, walk) => {
        const value = isTypedCode(input) ? Number(input) : input;
        if (isOpen && Number.isSafeInteger(value) && !codes.has(value)) return value;
        const asCode = plan.encoding ? writesCode : typeof value === "number";
        return (asCode ? byCode : byName)(value, walk);
      };
    },
    jsonSchema: ({ enum: e }, writer) => ({
      anyOf: [writer.members(e), isOpen ? { type: "integer" } : writer.members(e, true)],
    }),
    slot: (node, slots) => (writesCode ? node : { kind: "enum", ...slots.spellings(node.enum) }),
  };
}
