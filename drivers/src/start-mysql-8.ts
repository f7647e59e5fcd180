import { startMysql, stopServers } from "./servers.js";

export async function setup() {
  process.env.MYSQL_URL = await startMysql("8.4").catch(async (error) => {
    await stopServers();
    throw error;
  });
}

export const teardown = stopServers;
