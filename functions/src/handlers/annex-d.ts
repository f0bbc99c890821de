import type { Services } from "@haps/service";
import { annexD } from "@haps/service/annex-d";
import { type QueueHandler, queueHandler } from "./queue.ts";

export const annexDHandler = (services: Services): QueueHandler => queueHandler(services, annexD);
