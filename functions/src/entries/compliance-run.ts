import { queueEntry } from "../aws/queue-entry.ts";
import { signingServices } from "../aws/signing-services.ts";
import { complianceRunHandler } from "../handlers/compliance-run.ts";

export const handler = queueEntry(complianceRunHandler(await signingServices()));
