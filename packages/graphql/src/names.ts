/** Why GraphQL does not allow `name` for a type, if it does not. */
export function typeNameProblem(name: string): string | undefined {
  if (!/^[A-Za-z_]\w*$/.test(name)) return "a name has only ASCII letters, digits and _, and starts with no digit";
  return name.startsWith("__") ? "names that start with __ are reserved" : undefined;
}

/** Why GraphQL does not allow `name` for a value of an enum, if it does not. */
export function valueNameProblem(name: string): string | undefined {
  return ["true", "false", "null"].includes(name) ? "true, false and null are reserved" : typeNameProblem(name);
}
