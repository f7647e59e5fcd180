import { type EnumColumn, enumColumn, type Storage } from "@enumkit/sql";
import { Restart, Status, Zone } from "../servers.js";

export function columnsIn(storage: Storage) {
  return {
    status: enumColumn(Status, { storage }),
    restart: enumColumn(Restart, { storage }),
    zone: enumColumn(Zone, { storage }),
  };
}

type Columns = ReturnType<typeof columnsIn>;
export type Server = { id: number; name: string } & { [Name in keyof Columns]: EnumColumn<Columns[Name]> };

export function serverAt(id: number): Server {
  const pick = <T>(members: readonly T[]): T => members[id % members.length] as T;
  return { id, name: `srv-${id}`, status: pick(Status.values), restart: pick(Restart.values), zone: pick(Zone.values) };
}
