import type { TestProject } from "vitest/node";
import { startMysql, startPostgres, startSqld, stopServers } from "./servers.js";

declare module "vitest" {
  interface ProvidedContext {
    urls: Record<"postgres13" | "postgres18" | "mysql57" | "mysql84" | "sqld", string>;
  }
}

export async function setup(project: TestProject) {
  try {
    project.provide("urls", {
      postgres13: await startPostgres(13),
      postgres18: await startPostgres(18),
      mysql57: await startMysql("5.7"),
      mysql84: await startMysql("8.4"),
      sqld: await startSqld(),
    });
  } catch (error) {
    await stopServers();
    throw error;
  }
}

export const teardown = stopServers;
