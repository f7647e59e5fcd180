import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";

type Row = { readonly id: string; readonly [field: string]: unknown };

/** A small API on a free loopback port. It is newer than the client: it has a status and a policy more. */
export async function startApi(): Promise<{ url: string; server: Server }> {
  const servers: Row[] = [
    { id: "1", name: "web", arch: "x86_64", status: "active" },
    { id: "2", name: "database", arch: "x86_64", status: "migrating" },
  ];
  const balancers: Row[] = [{ id: "1", policy: "source-address" }];
  const tables = new Map([
    ["servers", { rows: servers, defaults: { status: "creating" } }],
    ["load_balancers", { rows: balancers, defaults: { policy: "round-robin" } }],
  ]);
  const server = createServer(async (request, response) => {
    const [, name = "", id] = (request.url ?? "").split("/");
    const table = tables.get(name);
    let body: unknown = id === undefined ? table?.rows : table?.rows.find((row) => row.id === id);
    if (table && request.method === "POST") {
      table.rows.push({ id: String(table.rows.length + 1), ...table.defaults, ...((await json(request)) as object) });
      body = table.rows.at(-1);
    }
    response.writeHead(body ? 200 : 404, { "content-type": "application/json" });
    response.end(JSON.stringify(body ?? { error_name: "missing_resource" }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, server };
}
