import type { Session } from "../session.js";

/** The value of a pragma that is a number. */
export async function pragma(session: Session, name: string): Promise<number> {
  const [row = {}] = await session.query<object>(`pragma ${name}`);
  return Number(Object.values(row)[0]);
}
