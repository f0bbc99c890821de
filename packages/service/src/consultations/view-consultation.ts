import type { ConsultationRow, ConsultationView } from "@haps/api";
import * as domain from "@haps/consultation";
import { presenceOf } from "../administration/presence.ts";
import { listRows } from "../paging.ts";
import { PROJECTIONS } from "../partitions.ts";
import { found, readAdministration } from "../read-streams.ts";
import type { Services } from "../services.ts";
import type { Answer, Call } from "../use-case.ts";
import { mandatesTo } from "./offers.ts";
import { readCurrent } from "./take-step.ts";

export function mandateStates(
  services: Services,
  { agreement }: domain.Consultation,
  now: string,
): Promise<ConsultationView["mandates"]> {
  const stateOf = async ({
    administration,
    mandate: { id },
  }: domain.GroupMember): Promise<ConsultationView["mandates"][number]> => {
    const mandate = (await readAdministration(services, administration)).mandates.get(id);
    if (mandate?.revoked?.withdrawAgreements) return { administration, state: "withdrawn" };
    return { administration, state: mandate && domain.mandateHolds(mandate, now) ? "in-force" : "ended" };
  };
  return Promise.all(agreement?.offer.members.map(stateOf) ?? []);
}

async function groupCandidates(
  services: Services,
  { offer }: domain.Consultation,
  { result }: domain.Examination,
  now: string,
): Promise<string[]> {
  const affected = new Set(result.findings.flatMap(({ administration }) => administration ?? []));
  affected.delete(offer.consulted);
  return [...(await mandatesTo(services, offer.consulted, [...affected], now)).keys()].sort();
}

export async function getConsultation({
  services,
  caller,
  actor,
  params,
}: Call<"getConsultation">): Answer<"getConsultation"> {
  const { state, examination } = await readCurrent(services, params.id);
  const { id, opened, acknowledgedAt, offer, offerHash, furnished, requests, messages, agreement, refusal, head } =
    state;
  const now = services.now();
  const side = found(domain.sideOf(state, caller.administration), "consultation");
  const earlier = new Map(state.superseded.map((each) => [each.offer.revision, each.furnished]));
  earlier.delete(offer.revision);
  const other = await readAdministration(services, side === "planning" ? offer.consulted : offer.planning);
  return {
    id,
    ...domain.standingOf(state, now),
    side,
    stale: examination === null,
    ...{ opened, acknowledgedAt, offer, offerHash, furnished, requests, messages, agreement, refusal, head },
    earlier: [...earlier].map(([revision, each]) => ({ revision, furnished: each })),
    changes: domain.changesOf(state),
    mandates: await mandateStates(services, state, now),
    duties: domain.dutiesOf(state, now),
    steps: domain.possibleSteps(state, actor, now),
    otherSide: presenceOf(other),
    groupCandidates: side === "planning" && examination ? await groupCandidates(services, state, examination, now) : [],
    letterNeedsConfirmation: side === "planning" && domain.letterNeedsConfirmation(state, domain.canSign(other, now)),
    rerunnable: domain.stationFrom(furnished) !== null,
  };
}

export function listConsultations({ services, caller, query }: Call<"listConsultations">): Answer<"listConsultations"> {
  const filters = { status: query.status, side: query.side };
  return listRows<ConsultationRow>(services.projections, PROJECTIONS.consultations(caller.administration), query, {
    filters,
  });
}
