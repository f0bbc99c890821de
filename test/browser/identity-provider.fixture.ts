import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";
import { freePort } from "../scratch.fixture.ts";

/** A real OpenID provider on loopback. It believes whoever types an address, and calls "unverified@…" unverified. */
export async function startIdentityProvider(portalOrigin: string) {
  const port = await freePort();
  const issuer = `http://127.0.0.1:${port}`;
  const client = {
    client_id: "portal",
    client_secret: "a-secret-for-tests",
    redirect_uris: [`${portalOrigin}/api/auth/callback/oidc`],
  };
  const provider = new Provider(issuer, {
    clients: [client],
    claims: { email: ["email", "email_verified"], profile: ["name"] },
    pkce: { required: () => true },
    cookies: { keys: ["a-key-for-tests"] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    // Its own sign-in page loads a font from another site.
    features: { devInteractions: { enabled: false } },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: sub, email_verified: !sub.startsWith("unverified@") }),
    }),
  });
  const handle = provider.callback();
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? "", issuer);
    if (!pathname.startsWith("/interaction/")) return handle(request, response);
    const accountId = searchParams.get("address");
    if (!accountId) {
      const form =
        '<link rel="icon" href="data:,"><main><form><label>Address<input name="address"></label><button>Go on</button></form></main>';
      return response.writeHead(200, { "content-type": "text/html" }).end(form);
    }
    const grant = new provider.Grant({ accountId, clientId: client.client_id });
    grant.addOIDCScope("openid email profile");
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    env: {
      HAPS_OIDC_ISSUER: issuer,
      HAPS_OIDC_CLIENT_ID: client.client_id,
      HAPS_OIDC_CLIENT_SECRET: client.client_secret,
      HAPS_OIDC_NAME: "Federal ID",
    },
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
