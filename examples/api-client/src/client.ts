import type { Infer, Shape } from "@enumkit/core";
import { decodeResponse, jsonCodec } from "@enumkit/json";

/** One kind of thing in the API, tied to the options that create it. */
export interface Resource<Item, Options> {
  readonly path: string;
  readonly item: { decode(text: string): Item };
  readonly list: { decode(text: string): Item[] };
  readonly options: { readonly encode: (options: Options) => string };
}

export function resource<const Item extends Shape, const Options extends Shape>(
  path: string,
  item: Item,
  options: Options,
): Resource<Infer<Item>, Infer<Options>> {
  return { path, item: jsonCodec(item), list: jsonCodec([item]), options: jsonCodec(options, { strict: true }) };
}

/** Three methods serve every resource. Each throws a `ResponseError` for a bad status or a bad body. */
export class Client {
  readonly #base: string;

  constructor(base: string) {
    this.#base = base;
  }

  async list<Item>(resource: Resource<Item, never>): Promise<Item[]> {
    return decodeResponse(await fetch(`${this.#base}/${resource.path}`), resource.list);
  }

  async get<Item>(resource: Resource<Item, never>, id: string): Promise<Item> {
    return decodeResponse(await fetch(`${this.#base}/${resource.path}/${encodeURIComponent(id)}`), resource.item);
  }

  async create<Item, Options>(resource: Resource<Item, Options>, options: NoInfer<Options>): Promise<Item> {
    const request = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: resource.options.encode(options),
    };
    return decodeResponse(await fetch(`${this.#base}/${resource.path}`, request), resource.item);
  }
}
