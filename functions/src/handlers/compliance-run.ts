import type { Services } from "@haps/service";
import { complianceRun } from "@haps/service/compliance-run";
import { type QueueHandler, queueHandler } from "./queue.ts";

export const complianceRunHandler = (services: Services): QueueHandler => queueHandler(services, complianceRun);
