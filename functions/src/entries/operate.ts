import { logged } from "../aws/logger.ts";
import { operate } from "../aws/operate.ts";
import { signingServices } from "../aws/signing-services.ts";

const services = await signingServices();

export const handler = logged((event: unknown) => operate(services, event));
