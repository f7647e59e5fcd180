/** Freezes the plain objects and arrays in `root`. Instances of classes belong to the user, and are left alone. */
export function deepFreeze<T extends object>(root: T): T {
  // A Set visits what is added during the loop, and each thing once, so cycles end.
  const pending = new Set<object>([root]);
  for (const item of pending) {
    if (![Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(item))) continue;
    for (const child of Object.values(Object.freeze(item))) if (child && typeof child === "object") pending.add(child);
  }
  return root;
}
