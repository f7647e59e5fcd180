/** A tool's arguments, read as Go's `flag` package does: one dash or two, and a value after `=` or a space. */
export class Flags {
  readonly operands: string[] = [];
  /** Flags that the tool is not known to have. */
  readonly unknown: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(args: readonly string[] = [], valueFlags = "", switches = "") {
    const [takesValue, isSwitch] = [valueFlags, switches].map((list) => new Set(list.split(/\s+/)));
    for (let at = 0; at < args.length; at++) {
      const arg = args[at] as string;
      const [, name, inline] = /^--?([^-=][^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
      if (name === undefined) this.operands.push(arg);
      else if (takesValue?.has(name)) this.#add(name, inline ?? args[++at] ?? "");
      else if (isSwitch?.has(name)) this.#add(name, inline ?? "true");
      else this.unknown.push(arg);
    }
  }

  get names(): string[] {
    return [...this.#values.keys()];
  }

  all(name: string): readonly string[] {
    return this.#values.get(name) ?? [];
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  on(name: string, byDefault = false): boolean {
    const text = this.text(name);
    return text === undefined ? byDefault : !/^(?:0|f|false)$/i.test(text);
  }

  #add(name: string, value: string): void {
    this.#values.set(name, [...this.all(name), value]);
  }
}
