import { binaryCodec, flagsCodec, packedCodec } from "@enumkit/binary";
import { type Codec, defineEnum, enumSet, type MemberOf, optional, setOf } from "@enumkit/core";
import { defineCodec } from "@enumkit/core/adapter";
import { loadFile, saveFile } from "@enumkit/core/node";
import { decodeResponse, jsonCodec } from "@enumkit/json";
import { enumColumn } from "@enumkit/sql";
import { readFields, textCodec } from "@enumkit/text";
import { yamlCodec } from "@enumkit/yaml";
import { pgEnum } from "drizzle-orm/pg-core";
import { expectTypeOf, test } from "vitest";

const Server = defineEnum("Server", ["active", "deleting"]);
type Server = MemberOf<typeof Server>;
const Balancer = defineEnum("Balancer", ["active", "deleting"]);

test("every adapter gives a Codec of the enum's members", () => {
  expectTypeOf(jsonCodec(Server)).toExtend<Codec<Server, string>>();
  expectTypeOf(yamlCodec(Server)).toExtend<Codec<Server, string>>();
  expectTypeOf(textCodec(Server)).toExtend<Codec<Server, string>>();
  expectTypeOf(textCodec([Server])).toExtend<Codec<Server[], string>>();
  expectTypeOf(binaryCodec(Server)).toExtend<Codec<Server, Uint8Array>>();
  expectTypeOf(enumColumn(Server)).toExtend<Codec<Server, string>>();
  expectTypeOf(readFields({ a: optional(Server) }, process.env).a).toEqualTypeOf<Server | undefined>();
});

test("one enum's member does not go into another's codec", () => {
  // @ts-expect-error another enum
  jsonCodec(Server).encode(Balancer.Active);
  // @ts-expect-error another enum
  yamlCodec({ status: Server }).encode({ status: Balancer.Active });
  // @ts-expect-error another enum
  textCodec(Server).encode(Balancer.Active);
  // @ts-expect-error another enum
  textCodec(setOf(Server)).encode(enumSet(Balancer));
  // @ts-expect-error another enum
  binaryCodec(Server).encode(Balancer.Active);
  // @ts-expect-error another enum
  packedCodec(Server).encode([Balancer.Active]);
  // @ts-expect-error another enum
  flagsCodec(Server).encode(enumSet(Balancer));
  // @ts-expect-error another enum
  enumColumn(Server).encode(Balancer.Active);
  // @ts-expect-error another enum
  saveFile("", jsonCodec(Server), Balancer.Active);
  // @ts-expect-error a raw string
  jsonCodec(Server).encode("active");
});

test("files and responses keep the codec's type", () => {
  expectTypeOf(loadFile("", binaryCodec(Server))).toEqualTypeOf<Promise<Server>>();
  expectTypeOf(loadFile("", yamlCodec([Server]))).toEqualTypeOf<Promise<Server[]>>();
  expectTypeOf(decodeResponse(new Response(), jsonCodec(Server))).toEqualTypeOf<Promise<Server>>();
  // @ts-expect-error a codec of bytes needs decodeFile, or it would be handed text
  loadFile("", defineCodec({ encode: (n: number) => Uint8Array.of(n), decode: (bytes: Uint8Array) => bytes.length }));
});

test("Drizzle's own pgEnum takes values and names as they are", () => {
  expectTypeOf(pgEnum("server", Server.values).enumValues[0]).toEqualTypeOf<Server>();
  expectTypeOf(pgEnum("server", Server.names).enumValues[0]).toEqualTypeOf<"active" | "deleting">();
});
