// The load benchmark's baseline: Hono, one DynamoDB read, and the same embedded database in the same process.
import { databaseClient, startDatabase, TABLES } from "@haps/local/embedded-database";
import { Table } from "@haps/store";
import { serve } from "@hono/node-server";
import { Hono } from "hono";

const [path = "", port] = process.argv.slice(2);
const table = new Table(databaseClient((await startDatabase(path)).access), TABLES.records);
await table.put({ partition: "bare", key: "row", value: { text: "x".repeat(500) } });
const app = new Hono().get("/", async (http) => http.json(await table.get<{ text: string }>("bare", "row")));
serve({ fetch: app.fetch, hostname: "127.0.0.1", port: Number(port) }, () => console.log("ready"));
