// Whether an agreement covers an offer. Readiness, the pages and the verifier all ask here.
import { z } from "zod";
import { hasEnded } from "../calendar.ts";
import { hashJson } from "../hash.ts";
import { type Excess, excessesOf, type Offer, partiesOf } from "./offer.ts";
import type { Agreement, Consultation } from "./state.ts";

export const statusSchema = z.enum([
  "open",
  "conditional",
  "above-ceiling",
  "recorded",
  "agreed",
  "reconfirm",
  "refused",
  "disputed",
  "withdrawn",
  "expired",
]);
export type Status = z.output<typeof statusSchema>;

export const standingSchema = z.object({
  status: statusSchema,
  /** True only while explicit consent covers the offer. */
  inForce: z.boolean(),
  carriedOver: z.boolean(),
  /** The terms that the offer breaks. */
  breaches: z.array(z.string()),
});
export type Standing = z.output<typeof standingSchema>;

export function needsAgreement({ status, waivable }: Pick<Excess, "status" | "waivable">): boolean {
  return status === "exceeded" && waivable;
}

function* ceilingBreaches({ conditions }: Agreement, offer: Offer, parties: readonly string[]): Generator<string> {
  for (const { administration, rule, excessDb } of conditions?.ceilings ?? []) {
    const now = excessesOf(offer, administration)?.find((excess) => excess.rule === rule)?.excessDb ?? null;
    if (parties.includes(administration) && now !== null && now > excessDb) {
      yield `Under rule ${rule} the excess over ${administration} is ${now} dB, above the ceiling of ${excessDb} dB.`;
    }
  }
}

function isWorse(now: Excess, signed: Excess): boolean {
  const rises = (level: number | null, before: number | null): boolean =>
    level !== null && (before === null || level > before);
  return (
    rises(now.excessDb, signed.excessDb) ||
    rises(now.maxPfdDb, signed.maxPfdDb) ||
    rises(signed.distanceKm, now.distanceKm)
  );
}

function* carryOverBreaches(
  { offer: signed, carryOver }: Agreement,
  offer: Offer,
  parties: readonly string[],
): Generator<string> {
  if (!carryOver) {
    yield signed.revision === offer.revision
      ? "The offer is no longer the one that was signed."
      : `The agreement covers revision ${signed.revision} only.`;
    return;
  }
  if (offer.edition !== signed.edition) yield `The edition was ${signed.edition}, and is now ${offer.edition}.`;
  if (offer.region !== signed.region) yield `The station has moved to Region ${offer.region}.`;
  if (offer.borders.hash !== signed.borders.hash) yield "The calculation now uses other borders.";
  for (const { lowMHz, highMHz } of offer.frequencies) {
    if (signed.frequencies.some((range) => range.lowMHz <= lowMHz && highMHz <= range.highMHz)) continue;
    yield `${lowMHz}–${highMHz} MHz goes beyond the frequencies that were agreed.`;
  }
  for (const party of parties) {
    const before = excessesOf(signed, party);
    if (!before) yield `The agreement was not given for ${party}.`;
    for (const now of excessesOf(offer, party)?.filter(needsAgreement) ?? []) {
      const then = before?.find(({ rule }) => rule === now.rule);
      if (!then || !needsAgreement(then)) yield `Rule ${now.rule} is now exceeded over ${party}, and was not then.`;
      else if (isWorse(now, then)) yield `Under rule ${now.rule}, ${party} is now more affected than was agreed.`;
    }
  }
}

/** A member's leaving the group does not change what was agreed for the rest. */
function isSignedOffer({ offer: signed }: Agreement, offer: Offer): boolean {
  const remaining = signed.members.filter(({ administration }) => partiesOf(offer).includes(administration));
  return hashJson({ ...signed, members: remaining }) === hashJson(offer);
}

const ENDINGS = { withdrawn: "withdrawn", declined: "open", disputed: "disputed", refused: "open" } as const;

/** `offer` may be one that the consultation has not been sent yet. `parties` narrows the question to some of a group. */
export function standingOf(
  state: Consultation,
  now: string,
  offer: Offer = state.offer,
  parties: readonly string[] = partiesOf(offer),
): Standing {
  const without = (status: Status, breaches: string[] = []): Standing => ({
    status,
    inForce: false,
    carriedOver: false,
    breaches,
  });
  const { agreement, refusal } = state;
  const refused = refusal !== null && refusal.offerHash === hashJson(offer);
  if (refused) return without("refused");
  if (!agreement) return without("open");
  if (agreement.ended) return without(ENDINGS[agreement.ended.how]);
  if (hasEnded(agreement.conditions?.endsOn, now)) return without("expired");

  const carriedOver = !isSignedOffer(agreement, offer);
  const aboveCeiling = [...ceilingBreaches(agreement, offer, parties)];
  const outsideTerms = carriedOver ? [...carryOverBreaches(agreement, offer, parties)] : [];
  if (outsideTerms.length > 0) return without("reconfirm", [...outsideTerms, ...aboveCeiling]);

  const binding = !agreement.needsCountersignature || agreement.countersigned !== null;
  if (agreement.letter && !agreement.countersigned) return { ...without("recorded"), inForce: binding };
  if (!binding) return without("conditional", aboveCeiling);
  if (aboveCeiling.length > 0) return without(carriedOver ? "reconfirm" : "above-ceiling", aboveCeiling);
  return { status: "agreed", inForce: true, carriedOver, breaches: [] };
}
