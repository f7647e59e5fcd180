import type { AnyEnum } from "./enum.js";

/** `build`, called once for each enum, at its first use. The result lives as long as the enum does. */
export function perEnum<T>(build: (e: AnyEnum) => T): (e: AnyEnum) => T {
  const built = new WeakMap<AnyEnum, T>();
  return (e) => {
    let result = built.get(e);
    if (!result) {
      result = build(e);
      built.set(e, result);
    }
    return result;
  };
}
