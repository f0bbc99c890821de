import { environmentOf } from "../aws/environment.ts";
import { queueEntry } from "../aws/queue-entry.ts";
import { awsServices } from "../aws/services.ts";
import { sesSender } from "../aws/ses-sender.ts";
import { notifyHandler } from "../handlers/notify.ts";

const environment = environmentOf(process.env);
const services = awsServices(environment, { sendMail: sesSender(environment.HAPS_MAIL_FROM) });

export const handler = queueEntry(notifyHandler(services));
