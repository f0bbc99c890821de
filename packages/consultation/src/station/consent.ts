// Finds the explicit consent of one administration to a station's latest examined revision.
import { type Administration, mandateHolds } from "../administration/state.ts";
import { type Examination, type GroupMember, makeOffer } from "../consultation/offer.ts";
import { standingOf } from "../consultation/standing.ts";
import type { Agreement, Consultation } from "../consultation/state.ts";
import type { Reliance } from "./steps.ts";

/** The streams that bear on a station, each under its administration's symbol. */
export interface Counterparts {
  readonly consultations: ReadonlyMap<string, Consultation>;
  readonly administrations: ReadonlyMap<string, Administration>;
}

function relianceOn({ id, offer }: Consultation, agreement: Agreement, member?: GroupMember): Reliance {
  return {
    administration: member?.administration ?? offer.consulted,
    representedBy: member ? offer.consulted : null,
    agreedAt: agreement.letter ? `${agreement.letter.signedOn}T00:00:00.000Z` : agreement.given.at,
    consultationId: id,
    agreementHash: agreement.given.eventHash,
    mandateId: member?.mandate.id ?? null,
    endsOn: agreement.conditions?.endsOn ?? null,
  };
}

function ownConsent(examination: Examination, own: Consultation, now: string): Reliance | null {
  const { consulted, members } = own.offer;
  const offer = makeOffer(examination, consulted, new Map(members.map((each) => [each.administration, each.mandate])));
  return own.agreement && standingOf(own, now, offer, [consulted]).inForce ? relianceOn(own, own.agreement) : null;
}

function groupConsent(
  examination: Examination,
  member: Administration,
  group: Consultation,
  now: string,
): Reliance | null {
  const { agreement } = group;
  const signedFor = agreement?.offer.members.find(({ administration }) => administration === member.symbol);
  const mandate = signedFor && member.mandates.get(signedFor.mandate.id);
  if (!agreement || !signedFor || mandate?.representative !== group.offer.consulted) return null;
  if (!mandateHolds(mandate, agreement.given.at) || mandate.revoked?.withdrawAgreements) return null;

  const mandates = new Map(group.offer.members.map((each) => [each.administration, each.mandate]));
  const offer = makeOffer(examination, group.offer.consulted, mandates.set(member.symbol, signedFor.mandate));
  const { inForce } = standingOf(group, now, offer, [member.symbol]);
  // What was signed outlives the mandate, but only a living mandate stretches it to another revision.
  const reaches = offer.revision === agreement.offer.revision || mandateHolds(mandate, now);
  return inForce && reaches ? relianceOn(group, agreement, signedFor) : null;
}

/** The offer is made afresh from the result, so an offer that has not been renewed yet can mislead no one. */
export function consentOf(
  examination: Examination,
  symbol: string,
  counterparts: Counterparts,
  now: string,
): Reliance | null {
  const own = counterparts.consultations.get(symbol);
  const direct = own && ownConsent(examination, own, now);
  if (direct) return direct;

  // An administration that has taken a position itself is not overruled by its representative.
  const member = counterparts.administrations.get(symbol);
  if (!member || own?.objects || (own?.agreement && !own.agreement.letter)) return null;
  for (const group of counterparts.consultations.values()) {
    const represented = groupConsent(examination, member, group, now);
    if (represented) return represented;
  }
  return null;
}
