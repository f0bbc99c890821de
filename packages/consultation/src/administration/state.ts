import { z } from "zod";
import { daySchema, hasEnded } from "../calendar.ts";
import { type Head, headOf, type Stamp, stampOf, stampSchema } from "../event.ts";
import { idSchema } from "../hash.ts";
import type { AdministrationEvent, AdministrationStep, Member, SignInMethod } from "./steps.ts";

export const mandateSchema = z.object({
  id: idSchema,
  representative: z.string(),
  endsOn: daySchema.nullable(),
  granted: stampSchema,
  revoked: stampSchema.extend({ reason: z.string(), withdrawAgreements: z.boolean() }).nullable(),
});
export type Mandate = z.output<typeof mandateSchema>;

export type Token = Extract<AdministrationStep, { type: "token-issued" }>["data"] & { issuedAt: string };

export interface Administration {
  readonly symbol: string;
  /** Null until its first manager is invited. */
  head: Head | null;
  readonly members: Map<string, Member>;
  readonly tokens: Map<string, Token>;
  readonly mandates: Map<string, Mandate>;
  requireOidc: boolean;
  terminalsOnly: (Stamp & { reference: string }) | null;
}

function apply(state: Administration, event: AdministrationEvent): void {
  state.head = headOf(event);
  switch (event.type) {
    case "member-invited":
    case "member-changed":
      state.members.set(event.data.id, event.data);
      break;
    case "member-removed":
      state.members.delete(event.data.id);
      // A later invitation must not bring old tokens back to life.
      for (const token of state.tokens.values()) if (token.memberId === event.data.id) state.tokens.delete(token.id);
      break;
    case "token-issued":
      state.tokens.set(event.data.id, { ...event.data, issuedAt: event.at });
      break;
    case "token-revoked":
      state.tokens.delete(event.data.id);
      break;
    case "sign-in-policy-set":
      state.requireOidc = event.data.requireOidc;
      break;
    case "mandate-granted":
      state.mandates.set(event.data.id, { ...event.data, granted: stampOf(event), revoked: null });
      break;
    case "mandate-revoked": {
      const { id, reason, withdrawAgreements } = event.data;
      const mandate = state.mandates.get(id);
      if (!mandate) break;
      // A second revocation only adds the withdrawal; the mandate ended with the first.
      mandate.revoked = { ...(mandate.revoked ?? stampOf(event)), reason, withdrawAgreements };
      break;
    }
    case "terminals-only-recorded":
      state.terminalsOnly = { ...stampOf(event), reference: event.data.reference };
      break;
    case "terminals-only-withdrawn":
      state.terminalsOnly = null;
      break;
  }
}

export function foldAdministration(symbol: string, events: readonly AdministrationEvent[]): Administration {
  const state: Administration = {
    symbol,
    head: null,
    members: new Map(),
    tokens: new Map(),
    mandates: new Map(),
    requireOidc: false,
    terminalsOnly: null,
  };
  for (const event of events) apply(state, event);
  return state;
}

export function acceptsSignIn(administration: Administration, method: SignInMethod): boolean {
  return !administration.requireOidc || method === "oidc";
}

export function hasSignatory(administration: Administration): boolean {
  return [...administration.members.values()].some(({ role }) => role === "signatory");
}

export function hasStaff(administration: Administration): boolean {
  return [...administration.members.values()].some(({ role }) => role !== "operator");
}

export function mandateHolds(mandate: Mandate, at: string): boolean {
  return mandate.granted.at <= at && !hasEnded(mandate.endsOn, at) && (!mandate.revoked || at < mandate.revoked.at);
}

/** An administration has at most one mandate in force. */
export function mandateInForce(administration: Administration, now: string): Mandate | undefined {
  return [...administration.mandates.values()].find((mandate) => !mandate.revoked && mandateHolds(mandate, now));
}

/** A representative signs for it too, so that a letter cannot get round that one's refusal. */
export function canSign(administration: Administration, now: string): boolean {
  return hasSignatory(administration) || mandateInForce(administration, now) !== undefined;
}
