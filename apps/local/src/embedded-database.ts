import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { promisify } from "node:util";
import { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { createTables, type TableNames } from "@haps/store";
import dynalite from "dynalite";

export const TABLES: TableNames = { log: "log", projections: "projections", records: "records" };

export interface DatabaseAccess {
  readonly endpoint: string;
  /** Drawn at each start. It is no AWS credential, but it travels where one would. */
  readonly accessKeyId: string;
}

export interface EmbeddedDatabase {
  readonly access: DatabaseAccess;
  close(): Promise<void>;
}

export function databaseClient({ endpoint, accessKeyId }: DatabaseAccess): DynamoDBClient {
  return new DynamoDBClient({
    endpoint,
    region: "local",
    defaultsMode: "standard",
    credentials: { accessKeyId, secretAccessKey: "unused" },
  });
}

async function listen(path: string): Promise<EmbeddedDatabase> {
  const accessKeyId = randomBytes(24).toString("hex");
  const server = dynalite({ path, createTableMs: 0 });
  const [answer] = server.listeners("request") as RequestListener[];
  // dynalite asks nobody for a password, and invites every web page to call it.
  server.removeAllListeners("request").on("request", (request: IncomingMessage, response: ServerResponse) => {
    if (
      request.headers.origin !== undefined ||
      !request.headers.authorization?.includes(`Credential=${accessKeyId}/`)
    ) {
      response.writeHead(403, { connection: "close" }).end();
      return;
    }
    answer?.(request, response);
    // It would also throw when a client goes away in mid-request, and end the whole host.
    request.removeAllListeners("error").on("error", () => response.destroy());
  });
  // The SDK keeps connections for as long as the server does, so the server must never be the one to drop them.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    access: { endpoint: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, accessKeyId },
    async close() {
      const closed = promisify(server.close.bind(server))();
      server.closeAllConnections();
      await closed;
    },
  };
}

/** Makes a database beside `path`, and moves it there only when it is whole, so a kill never leaves half of one. */
export async function buildDatabase(path: string, fill: (client: DynamoDBClient) => Promise<void>): Promise<void> {
  const partial = `${path}.partial`;
  await rm(partial, { recursive: true, force: true });
  const database = await listen(partial);
  const client = databaseClient(database.access);
  try {
    await createTables(client, TABLES);
    await fill(client);
  } finally {
    client.destroy();
    await database.close();
  }
  await rename(partial, path);
}

export async function startDatabase(
  path: string,
  fill: (client: DynamoDBClient) => Promise<void> = async () => {},
): Promise<EmbeddedDatabase> {
  if (!existsSync(path)) await buildDatabase(path, fill);
  return listen(path);
}
