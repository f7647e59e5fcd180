import { checkLimit } from "../codec/check-limit.js";
import type { NameOptions } from "../codec/name-reader.js";
import { decodeError, describeIssues } from "../errors/describe-issues.js";
import { EnumError } from "../errors/enum-error.js";
import type { Issue, Position } from "../errors/issue.js";
import type { Value } from "../model/entry.js";
import type { Encodable } from "./encodable.js";
import { settleLongNumbers } from "./kinds/number.js";
import { readShape } from "./read-shape.js";
import type { Infer, Shape } from "./shape.js";
import type { ShapeNode } from "./shape-node.js";
import { buildStep } from "./steps/build-step.js";
import { compileObject } from "./steps/compile-object.js";
import { MAX_ISSUES, type Plan, type Step, Walk } from "./steps/walk.js";

/** A deprecated member that a document uses. */
export interface Deprecation extends Issue {
  readonly enumName: string;
  readonly member: Value;
}

/** The options that every codec of documents has. */
export interface ShapeOptions {
  /** Refuse fields that the shape does not name, in both directions. By default they pass through. */
  readonly strict?: boolean;
  /** Called for each deprecated member in a document that decoded. */
  readonly onDeprecated?: (deprecation: Deprecation) => void;
  /** How many objects and lists may be nested. Default: 256. */
  readonly maxDepth?: number;
  /** `false` never tries `new Function`. Where that is forbidden, the walker does without it anyway. */
  readonly compile?: boolean;
}

export interface WalkerOptions extends ShapeOptions, NameOptions {
  /** Let `decode` change its argument. Only for data that was just parsed, in which no object appears twice. */
  readonly inPlace?: boolean;
  /**
   * Lets `encode` refuse what the format cannot hold. It gets the value of each field that the shape does not name,
   * and of each Standard Schema. The path of its issue starts at that value.
   */
  readonly checkUnnamed?: (value: unknown) => Issue | undefined;
  /** Lets `encode` pass a value that its Standard Schema would not read back: for a caller that reads back by itself. */
  readonly trustSchemas?: boolean;
  /** How many lists the shape has around each document, where it reads several at once. Default: 0. */
  readonly rootDepth?: number;
}

/**
 * Finds where each issue is in the source, and may reword its message by what is written there. It is called only
 * when there is something to report.
 */
export type Locator = (issues: readonly Issue[]) => readonly ((Position & { readonly message?: string }) | undefined)[];

/** Converts between a format's plain data and the typed values of a shape. `encode` also takes a `Loose`. */
export interface ShapeWalker<T, Loose = never> {
  readonly root: ShapeNode;
  /** The depth limit in force, for a parser that has one of its own. */
  readonly maxDepth: number;
  /**
   * A `Number` field takes a bigint, unless it would lose digits. A parser that rounds long integers gives
   * `exactData`, which parses again with those as bigints. It is called only for a `Number` beyond 2^53.
   * @throws DecodeError with every fault: the first 100 as `issues`, and how many in all as `issueCount`.
   */
  decode(data: unknown, locate?: Locator, exactData?: () => unknown): T;
  /**
   * Plain data with names in place of members. It shares the unchanged parts of `value`, and never changes it.
   * An optional field may be present and `undefined`.
   * @throws EnumError with `issues`, as `decode`.
   */
  encode(value: T | Loose): unknown;
}

/**
 * The walker behind the JSON, YAML and text adapters, and yours.
 *
 * @example
 * const walker = shapeWalker(shape, { lenient: true });
 * const codec = defineCodec({
 *   encode: (value: Infer<typeof shape>) => stringify(walker.encode(value)),
 *   decode: (text: string) => walker.decode(parse(text)),
 * });
 *
 * @throws EnumError `invalid_shape` or `invalid_option`
 */
export function shapeWalker<const S extends Shape>(
  shape: S,
  options: WalkerOptions = {},
): ShapeWalker<Infer<S>, Encodable<S>> {
  const { compile = true } = options;
  return buildWalker(shape, options, compile ? compileObject : undefined);
}

/** As `shapeWalker` with `compile: false`, and a bundle then holds no `new Function`. For formats of small inputs. */
export function uncompiledWalker<const S extends Shape>(
  shape: S,
  options: Omit<WalkerOptions, "compile"> = {},
): ShapeWalker<Infer<S>, Encodable<S>> {
  return buildWalker(shape, options);
}

function buildWalker<S extends Shape>(
  shape: S,
  options: WalkerOptions,
  compile?: Plan["compile"],
): ShapeWalker<Infer<S>, Encodable<S>> {
  const { strict = false, inPlace = false, maxDepth = 256, onDeprecated, checkUnnamed } = options;
  checkLimit("maxDepth", maxDepth);
  const root = readShape(shape);
  const plan: Plan = {
    encoding: false,
    strict,
    inPlace,
    names: options,
    maxDepth,
    notesDeprecated: !!onDeprecated,
    compile,
    rootDepth: options.rootDepth,
    memo: {},
  };
  const decodeStep = buildStep(root, [], plan);
  let encodeStep: Step | undefined;

  return {
    root,
    maxDepth,
    decode(data, locate, exactData) {
      const walk = new Walk();
      walk.mayBeRounded = !!exactData;
      const value = decodeStep(data, walk);
      if (exactData && walk.notes.length) settleLongNumbers(walk, exactData);
      if (walk.faults) {
        const issues = located(walk.notes.filter((note) => note.code !== "deprecated").slice(0, MAX_ISSUES), locate);
        throw decodeError(issues, detailsOf(walk));
      }
      if (walk.notes.length) for (const note of located(walk.notes, locate)) onDeprecated?.(note as Deprecation);
      // The steps have checked what `Infer` says.
      return value as Infer<S>;
    },
    encode(value) {
      encodeStep ??= buildStep(root, [], {
        ...plan,
        encoding: true,
        inPlace: false,
        notesDeprecated: false,
        trustSchemas: options.trustSchemas,
        memo: {},
        unnamed: checkUnnamed && checkStep(checkUnnamed),
      });
      const walk = new Walk();
      const data = encodeStep(value, walk);
      const [first] = walk.notes;
      if (!first) return data;
      throw new EnumError(first.code, describeIssues(walk.notes, walk.faults), {
        ...detailsOf(walk),
        issues: walk.notes,
      });
    },
  };
}

function checkStep(check: (value: unknown) => Issue | undefined): Step {
  return (value, walk) => {
    const issue = check(value);
    return issue ? walk.fault(value, () => issue) : value;
  };
}

function detailsOf({ faults, cause }: Walk): { issueCount: number; cause?: unknown } {
  return cause === undefined ? { issueCount: faults } : { issueCount: faults, cause };
}

/** The issues with their positions, in the order of the source. */
function located(issues: readonly Issue[], locate: Locator | undefined): readonly Issue[] {
  if (!locate) return issues;
  const positions = locate(issues);
  // Each note was made by this walk, so it can be changed.
  return issues
    .map((issue, index) => Object.assign(issue, positions[index]))
    .sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0));
}
