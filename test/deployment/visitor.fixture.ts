import { randomUUID } from "node:crypto";
import { createClient, PORTAL_SECRET_HEADER } from "@haps/api";
import { addDays } from "@haps/consultation";
import { sessionCookieName } from "@haps/service";
import { stationOver } from "../scenes.fixture.ts";
import { type Deployment, ORIGIN } from "./deployment.fixture.ts";

/** A cookie jar that follows redirects, on loopback only. */
export function visitorOf(deployment: Deployment) {
  const cookies = new Map<string, string>();

  async function open(address: string, init: RequestInit = {}): Promise<Response> {
    const url = new URL(address.replace(ORIGIN, deployment.url), deployment.url);
    if (url.hostname !== "127.0.0.1") throw new Error(`The visitor was sent to ${url.origin}.`);
    const headers = new Headers(init.headers);
    headers.set("cookie", [...cookies].map((pair) => pair.join("=")).join("; "));
    if (init.method === "POST") headers.set("origin", deployment.url);
    const response = await fetch(url, { ...init, headers, redirect: "manual" });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
      if (value) cookies.set(name, value);
      else cookies.delete(name);
    }
    const location = response.headers.get("location");
    return location ? open(new URL(location, url).href) : response;
  }

  async function post(path: string, fields: Record<string, string> = {}) {
    const { csrfToken } = await (await open("/api/auth/csrf")).json();
    return open(path, { method: "POST", body: new URLSearchParams({ csrfToken, callbackUrl: "/", ...fields }) });
  }

  return {
    cookies,
    open,
    post,
    api: createClient({ origin: "", fetch: open }),
    async signInByMail(email: string) {
      await post("/api/auth/signin/mail", { email });
      await deployment.drain();
      const { text } = deployment.aws.mails.findLast(
        ({ to, subject }) => to === email && subject.includes("sign-in link"),
      );
      const link = new URL(/https:\S+/.exec(text)[0]);
      await open(link.href);
      return open(`/api/auth/callback/mail${link.search}`);
    },
  };
}

export type Visitor = ReturnType<typeof visitorOf>;

/** Starts sessions as the portal's server does, so that a test which shows no page need not start the portal. */
export async function signatoryOf(deployment: Deployment, administration: string) {
  const secret = deployment.aws.secretOf(deployment.template.outputs.HapsPortalSecretArn);
  const portal = createClient({ origin: deployment.url, headers: { [PORTAL_SECRET_HEADER]: secret } });
  const [manager, signatory] = ["manager", "signatory"].map(
    (role) => `${role}@${administration.toLowerCase()}.example`,
  );
  async function signedIn(email: string) {
    const token = randomUUID();
    await portal.startSession({
      body: { token, email, method: "mail", expiresAt: addDays(new Date().toISOString(), 0.5) },
    });
    const visitor = visitorOf(deployment);
    visitor.cookies.set(sessionCookieName(ORIGIN), token);
    return visitor;
  }
  await deployment.invoke("operate", { command: "add-manager", administration, email: manager, name: "Manager" });
  await (await signedIn(manager)).api.inviteMember({
    body: { email: signatory, name: "Signatory", role: "signatory" },
  });
  return signedIn(signatory);
}

export async function consultingOn(deployment: Deployment) {
  const swiss = await signatoryOf(deployment, "SUI");
  const french = await signatoryOf(deployment, "F");
  const { id } = await swiss.api.fileStation({ body: { station: stationOver() } });
  await deployment.drain();
  const consultation = await swiss.api.openConsultation({ id, body: { administration: "F" } });
  return { swiss, french, station: id, consultation };
}
