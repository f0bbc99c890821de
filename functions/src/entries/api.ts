import { behindEdge } from "../aws/edge.ts";
import { environmentOf } from "../aws/environment.ts";
import { kmsSigner } from "../aws/kms-signer.ts";
import { withLargeAnswers } from "../aws/large-answers.ts";
import { logged } from "../aws/logger.ts";
import { readSecret } from "../aws/secrets.ts";
import { awsServices } from "../aws/services.ts";
import { apiHandler } from "../handlers/api.ts";

const environment = environmentOf(process.env);
const [signer, edgeSecret, portalSecret, tokenSecret] = await Promise.all([
  kmsSigner(environment.HAPS_SIGNING_KEY_ARN),
  readSecret(environment.HAPS_EDGE_SECRET_ARN),
  readSecret(environment.HAPS_PORTAL_SECRET_ARN),
  readSecret(environment.HAPS_TOKEN_SECRET_ARN),
]);
const services = awsServices(environment, { signer, secrets: { portalSecret, tokenSecret } });

export const handler = logged(behindEdge(edgeSecret, withLargeAnswers(environment, apiHandler(services))));
