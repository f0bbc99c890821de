import type { Services } from "@haps/service";
import { notify } from "@haps/service/notify";
import { type QueueHandler, queueHandler } from "./queue.ts";

export const notifyHandler = (services: Services): QueueHandler => queueHandler(services, notify);
