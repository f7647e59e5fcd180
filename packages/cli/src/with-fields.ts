/**
 * `{ ...base, ...fields }`, for hot paths. On Node 20, a literal that starts with a spread and then adds a key gives
 * each object a hidden class of its own, which slows down everything that reads it.
 */
export function withFields<Base extends object, Fields extends object>(base: Base, fields: Fields): Base & Fields {
  return Object.assign({}, base, fields);
}
