import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { quote } from "@enumkit/core/adapter";
import type { Report } from "../../report.js";
import { type DataDocument, type Fields, isFields, parseDocument } from "../data/data-document.js";
import { isDataFile } from "../find-inputs.js";
import { readText } from "../read-text.js";
import { childOf, type Node, pathOf } from "./site.js";

/** Follows `$ref` within a document and to local files. Nothing is ever fetched. */
export class References {
  readonly #documents: Map<string, DataDocument | undefined>;
  readonly #targets = new Map<DataDocument, Map<string, Node | undefined>>();
  readonly #ids = new Map<DataDocument, Map<string, Node>>();
  readonly #report: Report;

  constructor(documents: readonly DataDocument[], report: Report) {
    this.#documents = new Map(documents.map((document) => [document.file, document]));
    this.#report = report;
  }

  /** Whether the reference of this node has been looked up before. */
  knows({ document, value }: Node<Fields>): boolean {
    return !!this.#targets.get(document)?.has(value.$ref as string);
  }

  /** What a reference that was looked up leads to. */
  targetOf({ document, value }: Node<Fields>): Node | undefined {
    return this.#targets.get(document)?.get(value.$ref as string);
  }

  /** Finds a reference's target, reading its file if need be. One that leads nowhere gets one warning. */
  async lookUp(node: Node<Fields>): Promise<void> {
    const { document } = node;
    const ref = node.value.$ref as string;
    const [address = "", fragment = ""] = ref.split(/#(.*)/s).map(unescaped);
    const isUrl = /^(?:[a-z][a-z\d+.-]*:|[\\/]{2})/i.test(address);
    const here = { value: document.data, document };
    const file = address && !isUrl ? await this.#open(resolve(dirname(document.file), address)) : undefined;
    const root = !address ? here : file ? { value: file.data, document: file } : this.#withId(address, document);
    const target = root && this.#within(root, fragment);
    this.#targets.set(document, (this.#targets.get(document) ?? new Map()).set(ref, target));
    if (target) return;
    const why = isUrl && !root ? "is a URL, and none is ever fetched" : "leads nowhere";
    const message = `The reference ${quote(ref)} ${why}. Any enum behind it is left out.`;
    this.#report.warn(document.placeOf([...pathOf(node), "$ref"]), "unresolved_ref", message);
  }

  async #open(file: string): Promise<DataDocument | undefined> {
    if (!this.#documents.has(file) && isDataFile(file) && existsSync(file) && statSync(file).isFile()) {
      const text = readText(file, this.#report);
      this.#documents.set(file, text === undefined ? undefined : await parseDocument(file, text, this.#report));
    }
    return this.#documents.get(file);
  }

  #within(root: Node, fragment: string): Node | undefined {
    if (fragment && !fragment.startsWith("/")) return this.#idsOf(root.document).get(`#${fragment}`);
    let node = root;
    for (const step of fragment.split("/").slice(1)) {
      node = childOf(node, Array.isArray(node.value) ? Number(step) : step.replaceAll("~1", "/").replaceAll("~0", "~"));
    }
    return node.value === undefined ? undefined : node;
  }

  /** The schema, in any file that was read, whose `$id` is this address. */
  #withId(address: string, from: DataDocument): Node | undefined {
    const wanted = absolute(address, from);
    for (const document of [from, ...this.#documents.values()]) {
      const found = document && this.#idsOf(document).get(wanted);
      if (found) return found;
    }
    return undefined;
  }

  #idsOf(document: DataDocument): Map<string, Node> {
    const known = this.#ids.get(document);
    if (known) return known;
    const ids = new Map<string, Node>();
    const visit = (node: Node): void => {
      if (typeof node.value !== "object" || node.value === null) return;
      const { $id, $anchor } = node.value as Fields;
      if (typeof $id === "string") ids.set($id.startsWith("#") ? $id : absolute($id, document), node);
      if (typeof $anchor === "string") ids.set(`#${$anchor}`, node);
      const steps = Array.isArray(node.value) ? node.value.keys() : Object.keys(node.value);
      for (const step of steps) visit(childOf(node, step));
    };
    visit({ value: document.data, document });
    this.#ids.set(document, ids);
    return ids;
  }
}

function absolute(address: string, { data }: DataDocument): string {
  const base = isFields(data) && typeof data.$id === "string" ? data.$id : undefined;
  return (URL.canParse(address, base) ? new URL(address, base).href : address).replace(/#$/, "");
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
