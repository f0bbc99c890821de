import type { RequestListener } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildPages, PORTAL_DIR } from "./build-pages.ts";
import type { Wiring } from "./wiring.ts";

type StartNext = (options: Record<string, unknown>) => {
  prepare(): Promise<void>;
  getRequestHandler(): RequestListener;
};

/** Next's production server, in this process, so that nothing outlives the host. */
export async function servePages({ configuration, identity }: Wiring, apiUrl: string): Promise<RequestListener> {
  if (configuration.pages === "off")
    return (_, response) => response.writeHead(404).end("This host serves only the API.\n");
  // An installed copy brings its pages built, and says where they are.
  const { HAPS_BUILT_PAGES } = process.env;
  if (configuration.pages === "build" && !HAPS_BUILT_PAGES) await buildPages();
  const dir = HAPS_BUILT_PAGES || PORTAL_DIR;

  Object.assign(process.env, {
    NODE_ENV: "production",
    NEXT_TELEMETRY_DISABLED: "1",
    NEXT_MANUAL_SIG_HANDLE: "true",
    AUTH_URL: configuration.origin,
    AUTH_SECRET: identity.secrets.auth,
    HAPS_API_URL: apiUrl,
    HAPS_PORTAL_SECRET: identity.secrets.portal,
  });
  const next: StartNext = createRequire(join(dir, "package.json"))("next");
  const app = next({ dir, dev: false, quiet: true, hostname: "localhost", port: configuration.port });
  await app.prepare();
  return app.getRequestHandler();
}
