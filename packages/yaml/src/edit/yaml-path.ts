import type { MemberPath } from "@enumkit/core";

export type { MemberAt } from "@enumkit/core";

/**
 * The paths that lead to an enum in a shape.
 * @example YamlPath<typeof Compose> // readonly ["services", string, "restart"]
 */
export type YamlPath<S> = MemberPath<S>;
