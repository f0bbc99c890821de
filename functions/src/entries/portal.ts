// Gives OpenNext's server its secrets and its way to the API, so that the portal itself knows nothing of AWS.
import { behindEdge, fetchPastEdge, type HttpHandler } from "../aws/edge.ts";
import { portalEnvironmentOf } from "../aws/environment.ts";
import { logged, logger } from "../aws/logger.ts";
import { readSecret } from "../aws/secrets.ts";

const environment = portalEnvironmentOf(process.env);
const [edgeSecret, AUTH_SECRET, HAPS_PORTAL_SECRET, HAPS_OIDC_CLIENT_SECRET = ""] = await Promise.all([
  readSecret(environment.HAPS_EDGE_SECRET_ARN),
  readSecret(environment.HAPS_AUTH_SECRET_ARN),
  readSecret(environment.HAPS_PORTAL_SECRET_ARN),
  environment.HAPS_OIDC_CLIENT_SECRET_ARN && readSecret(environment.HAPS_OIDC_CLIENT_SECRET_ARN),
]);
Object.assign(process.env, { AUTH_SECRET, HAPS_PORTAL_SECRET, HAPS_OIDC_CLIENT_SECRET });
globalThis.fetch = fetchPastEdge(fetch, environment.HAPS_API_URL, edgeSecret);

// The build puts OpenNext's own entry beside this one.
const pages: { handler: HttpHandler } = await import(new URL("open-next.mjs", import.meta.url).href);
const { host } = new URL(environment.AUTH_URL);

export const handler = logged(
  behindEdge(edgeSecret, async (event) => {
    // The Host that arrives is API Gateway's, and X-Forwarded-Host is whatever the visitor chose.
    const result = await pages.handler({ ...event, headers: { ...event.headers, host, "x-forwarded-host": host } });
    // Never the query: a sign-in link has its token there.
    logger.info("Page", { requestId: event.requestContext.requestId, path: event.rawPath, status: result.statusCode });
    return result;
  }),
);
