// The tenant comes from the credential alone, and is checked against the administration's stream on every request.
import { acceptsSignIn, hashJson, personIdOf, type SignInMethod } from "@haps/consultation";
import { readAdministration } from "../read-streams.ts";
import type { Services } from "../services.ts";
import { findSession, type Membership } from "./sessions.ts";

export interface Caller extends Membership {
  /** Null for a caller with an API token. */
  readonly session: { readonly token: string; readonly method: SignInMethod } | null;
}

export class NotSignedIn extends Error {
  constructor(message: string) {
    super(message);
    this.name = "NotSignedIn";
  }
}

export async function callerWithToken(services: Services, secret: string): Promise<Caller> {
  const symbol = /^haps_([A-Z]{1,3})_[\w-]{43}$/.exec(secret)?.[1];
  const administration = symbol ? await readAdministration(services, symbol) : undefined;
  const secretHash = hashJson(secret);
  const token = administration?.tokens.values().find((each) => each.secretHash === secretHash);
  const member = token && administration?.members.get(token.memberId);
  if (!administration || !token || !member) throw new NotSignedIn("This API token is unknown, or has been revoked.");
  if (token.expiresAt <= services.now()) throw new NotSignedIn(`This API token expired at ${token.expiresAt}.`);
  if (!acceptsSignIn(administration, token.issuedVia)) {
    throw new NotSignedIn(
      "The administration now requires its identity provider. Sign in through it, and create a new token.",
    );
  }
  return { ...member, administration: administration.symbol, session: null };
}

export async function callerWithSession(services: Services, token: string): Promise<Caller> {
  const session = await findSession(services, token);
  if (!session) throw new NotSignedIn("Your session has ended. Sign in again.");
  const administration = await readAdministration(services, session.administration);
  const member = administration.members.get(personIdOf(session.email));
  if (!member || !acceptsSignIn(administration, session.method)) {
    throw new NotSignedIn("This session no longer gives access to the administration. Sign in again.");
  }
  return { ...member, administration: administration.symbol, session: { token, method: session.method } };
}
