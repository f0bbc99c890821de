import { z } from "zod";
import { daySchema, instantSchema } from "../calendar.ts";
import { type LoggedEvent, stepSchema } from "../event.ts";
import { hashSchema, idSchema } from "../hash.ts";
import { roleSchema } from "../roles.ts";

export const signInMethodSchema = z.enum(["oidc", "mail", "demo"]);
export type SignInMethod = z.output<typeof signInMethodSchema>;

export const memberSchema = z.strictObject({
  id: idSchema,
  email: z.string(),
  name: z.string(),
  role: roleSchema,
  /** The operating agency of an operator. */
  agency: z.string().nullable(),
});
export type Member = z.output<typeof memberSchema>;

export const administrationStepSchema = z.discriminatedUnion("type", [
  stepSchema("member-invited", memberSchema.shape),
  stepSchema("member-changed", memberSchema.shape),
  stepSchema("member-removed", { id: idSchema, name: z.string() }),
  stepSchema("token-issued", {
    id: idSchema,
    memberId: idSchema,
    label: z.string(),
    secretHash: hashSchema,
    expiresAt: instantSchema,
    issuedVia: signInMethodSchema,
  }),
  stepSchema("token-revoked", { id: idSchema, label: z.string() }),
  stepSchema("sign-in-policy-set", { requireOidc: z.boolean() }),
  stepSchema("mandate-granted", { id: idSchema, representative: z.string(), endsOn: daySchema.nullable() }),
  stepSchema("mandate-revoked", {
    id: idSchema,
    representative: z.string(),
    reason: z.string(),
    withdrawAgreements: z.boolean(),
  }),
  stepSchema("terminals-only-recorded", { reference: z.string() }),
  stepSchema("terminals-only-withdrawn", { reason: z.string() }),
]);

export type AdministrationStep = z.output<typeof administrationStepSchema>;
export type AdministrationEvent = LoggedEvent<AdministrationStep>;
