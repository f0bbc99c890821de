// Keeps a consultation's offer in step with its station.
import * as domain from "@haps/consultation";
import { findExamination, readAdministration, readFiling } from "../read-streams.ts";
import type { Services } from "../services.ts";

export function offerData(
  examination: domain.Examination,
  offer: domain.Offer,
  decideBy: string,
): domain.StepData<"offer-renewed"> {
  return {
    offer,
    offerHash: domain.hashJson(offer),
    findings: domain.findingsFor(examination.result, domain.partiesOf(offer)),
    decideBy,
  };
}

/** The mandates in force that `symbols` have given to `representative`. */
export async function mandatesTo(
  services: Services,
  representative: string,
  symbols: readonly string[],
  now: string,
): Promise<Map<string, domain.Mandate>> {
  const administrations = await Promise.all(symbols.map((symbol) => readAdministration(services, symbol)));
  return new Map(
    administrations.flatMap((administration) => {
      const mandate = domain.mandateInForce(administration, now);
      return mandate?.representative === representative ? [[administration.symbol, mandate] as const] : [];
    }),
  );
}

export function renewal(
  state: domain.Consultation,
  examination: domain.Examination,
  mandates: ReadonlyMap<string, domain.Mandate>,
  now: string,
): domain.ConsultationStep | null {
  const offer = domain.makeOffer(examination, state.offer.consulted, mandates);
  const sameRevision = offer.revision === state.offer.revision && !domain.hasEnded(state.decideBy, now);
  const data = offerData(examination, offer, sameRevision ? state.decideBy : domain.decisionDueDate(now));
  return data.offerHash === state.offerHash ? null : { type: "offer-renewed", data };
}

export interface OfferCheck {
  readonly filing: domain.Filing;
  /** Null while the station's latest revision awaits its run. */
  readonly examination: domain.Examination | null;
  /** The step that would bring the offer up to date, if it is behind. */
  readonly renewal: domain.ConsultationStep | null;
}

export async function checkOffer(services: Services, state: domain.Consultation, now: string): Promise<OfferCheck> {
  const { stationId, consulted, members } = state.offer;
  const filing = await readFiling(services, stationId);
  const examination = await findExamination(services, filing);
  if (!examination) return { filing, examination, renewal: null };
  const mandates = await mandatesTo(
    services,
    consulted,
    members.map(({ administration }) => administration),
    now,
  );
  // A new mandate is not the one for which the planning side disclosed the member's findings.
  for (const { administration, mandate } of members)
    if (mandates.get(administration)?.id !== mandate.id) mandates.delete(administration);
  return { filing, examination, renewal: renewal(state, examination, mandates, now) };
}

export interface Examined {
  readonly filing: domain.Filing;
  readonly examination: domain.Examination;
}

export function examined({ filing, examination }: OfferCheck): Examined {
  if (!examination)
    throw new domain.IllegalStep("The offer is stale: the station is being examined again. A new offer follows.");
  return { filing, examination };
}

/** For a step that rests on the offer: it must be for the station's latest revision, under living mandates. */
export async function requireCurrentOffer(
  services: Services,
  state: domain.Consultation,
  now: string,
): Promise<Examined> {
  const check = await checkOffer(services, state, now);
  if (check.renewal)
    throw new domain.IllegalStep("The offer is stale. Read the consultation again for the current one.");
  return examined(check);
}

export function decideRenewal(
  services: Services,
): (events: readonly domain.ConsultationEvent[], now: string) => Promise<domain.ConsultationStep | null> {
  return async (events, now) => {
    const state = domain.foldConsultation(events);
    return state && (await checkOffer(services, state, now)).renewal;
  };
}
