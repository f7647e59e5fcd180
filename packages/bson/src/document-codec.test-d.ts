import { defineEnum, type MemberOf } from "@enumkit/core";
import { type Collection, Long, ObjectId } from "mongodb";
import { expectTypeOf, test } from "vitest";
import { bsonValue, documentCodec } from "./index.js";

const Status = defineEnum("Status", ["active"]);
const servers = documentCodec({ _id: bsonValue(ObjectId), at: bsonValue(Date), n: bsonValue(Long), status: Status });
type Server = { _id: ObjectId; at: Date; n: Long; status: MemberOf<typeof Status> };
declare const collection: Collection;
declare const server: Server;

test("the driver takes what is encoded, and its cursor gives members", async () => {
  await collection.insertOne(servers.encode(server));
  const cursor = collection.find({ status: documentCodec(Status).encode(Status.Active) });
  expectTypeOf(await cursor.map(servers.decode).toArray()).toEqualTypeOf<Server[]>();
  // @ts-expect-error a raw string
  servers.encode({ ...server, status: "active" });
});
