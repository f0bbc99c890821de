import type { Services } from "@haps/service";
import { environmentOf } from "./environment.ts";
import { kmsSigner } from "./kms-signer.ts";
import { awsServices } from "./services.ts";

/** For the functions that append to the log. */
export async function signingServices(): Promise<Services> {
  const environment = environmentOf(process.env);
  return awsServices(environment, { signer: await kmsSigner(environment.HAPS_SIGNING_KEY_ARN) });
}
