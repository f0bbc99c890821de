import { environmentOf } from "../aws/environment.ts";
import { queueEntry } from "../aws/queue-entry.ts";
import { awsServices } from "../aws/services.ts";
import { annexDHandler } from "../handlers/annex-d.ts";

export const handler = queueEntry(annexDHandler(awsServices(environmentOf(process.env))));
