// A worker thread's entry. Calculation and typesetting hold a thread for long, so they never run on the pages' own.
import { parentPort, workerData } from "node:worker_threads";
import type { QueueHandler } from "@haps/functions/queue";
import type { JobMessage } from "@haps/service";
import { databaseClient } from "./embedded-database.ts";
import { localServices, type Wiring } from "./wiring.ts";

export type ThreadMessage = { readonly dispatch: JobMessage } | { readonly finished: true };

const { wiring, queue }: { wiring: Wiring; queue: JobMessage["queue"] } = workerData;
const tell = (message: ThreadMessage): void => parentPort?.postMessage(message);
const services = localServices(wiring, databaseClient(wiring.access), async (dispatch) => tell({ dispatch }));
const handler: QueueHandler =
  queue === "annex-d"
    ? (await import("@haps/functions/annex-d")).annexDHandler(services)
    : (await import("@haps/functions/compliance-run")).complianceRunHandler(services);

parentPort?.on("message", async (event: Parameters<QueueHandler>[0]) => {
  await handler(event);
  tell({ finished: true });
});
