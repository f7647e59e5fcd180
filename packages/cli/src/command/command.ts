/** 0: done. 1: findings or bad input. 2: the command could not do its job as it was called. */
export type ExitCode = 0 | 1 | 2;

/** Where a command runs. `out` and `err` each print their text and a line end. */
export interface Terminal {
  readonly cwd: string;
  out(text: string): void;
  err(text: string): void;
  /** Says what the command is doing now, where somebody is watching. */
  readonly progress?: (text: string) => void;
}

export interface Option {
  readonly description: string;
  /** What the help calls the option's value, such as `DIR`. An option without one is a switch. */
  readonly value?: string;
  /** The value may be left out, and then is `""`. It is given only as `--option=value`. */
  readonly valueIsOptional?: boolean;
  readonly choices?: readonly string[];
  /** The option may be repeated, and is read as a list. */
  readonly multiple?: boolean;
  readonly short?: string;
}

export type Options = Readonly<Record<string, Option>>;

type Given<O> = O extends { readonly choices: readonly (infer Choice)[] }
  ? Choice | (O extends { readonly valueIsOptional: true } ? "" : never)
  : string;

/** The options as they were given: a switch is a boolean, a repeatable option a list, and any other may be absent. */
export type OptionValues<O extends Options> = {
  readonly [Name in keyof O]: O[Name] extends { readonly value: string }
    ? O[Name] extends { readonly multiple: true }
      ? readonly Given<O[Name]>[]
      : Given<O[Name]> | undefined
    : boolean;
};

export interface Command<O extends Options = Options> {
  /** What follows the command's name in the help, such as `<modules...> --out DIR`. */
  readonly usage: string;
  /** A paragraph for the help, under the summary. */
  readonly details?: string;
  readonly options: O;
  /** Whole command lines. */
  readonly examples: readonly string[];
  /** The exit code when `run` throws an `EnumError`. The default is 1. A usage error always gives 2. */
  readonly exitCodeOnError?: ExitCode;
  run(operands: readonly string[], options: OptionValues<O>, terminal: Terminal): Promise<ExitCode>;
}

/** A row of the command table. */
export interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  load(): Promise<{ readonly command: Command }>;
}

/** Types `run` by the command's own options, and returns it as a command like any other. */
export function defineCommand<const O extends Options>(command: Command<O>): Command {
  // The values are parsed from `command.options`, so they are the ones that `run` expects.
  return command as unknown as Command;
}
