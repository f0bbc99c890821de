// Gathers the streams that bear on a station, and judges its readiness from them.
import type { Stage } from "@haps/api";
import {
  type Administration,
  administrationsInExcess,
  type Consultation,
  type Counterparts,
  consultationIdOf,
  type Examination,
  type Filing,
  partiesOf,
  type Readiness,
  readinessOf,
} from "@haps/consultation";
import { PROJECTIONS } from "../partitions.ts";
import { findConsultation, findExamination, readAdministration } from "../read-streams.ts";
import type { Services } from "../services.ts";

export interface Assessment {
  readonly examination: Examination | null;
  readonly counterparts: Counterparts;
  readonly readiness: Readiness;
  readonly stage: Stage;
}

export async function consultedOn({ projections }: Services, stationId: string): Promise<string[]> {
  return (await Array.fromAsync(projections.all(PROJECTIONS.consulted(stationId)))).map(({ key }) => key);
}

export async function readEach<Value>(
  symbols: readonly string[],
  read: (symbol: string) => Promise<Value | null>,
  known: ReadonlyMap<string, Value> = new Map(),
): Promise<Map<string, Value>> {
  const wanted = [...new Set(symbols)].filter((symbol) => !known.has(symbol)).sort();
  const values = await Promise.all(wanted.map(read));
  return new Map([...known, ...wanted.flatMap((symbol, at) => (values[at] ? [[symbol, values[at]] as const] : []))]);
}

/** Every stream that readiness depends on is found from the result. The projection adds only consultations that nothing requires. */
async function counterpartsOf(
  services: Services,
  filing: Filing,
  examination: Examination | null,
): Promise<Counterparts> {
  const administrationOf = (symbol: string): Promise<Administration> => readAdministration(services, symbol);
  const consultationWith = (symbol: string): Promise<Consultation | null> =>
    findConsultation(services, consultationIdOf(filing.id, symbol));

  const required = examination ? administrationsInExcess(examination.result) : [];
  const recorded = examination?.result.terminalsOnly.map(({ administration }) => administration) ?? [];
  const [known, consulted] = await Promise.all([
    readEach([...required, ...recorded], administrationOf),
    consultedOn(services, filing.id),
  ]);
  const representatives = [...known.values()].flatMap(({ mandates }) =>
    [...mandates.values()].map((each) => each.representative),
  );
  const consultations = await readEach([...required, ...representatives, ...consulted], consultationWith);
  const members = [...consultations.values()].flatMap(({ agreement }) => agreement?.offer.members ?? []);
  const administrations = await readEach(
    members.map(({ administration }) => administration),
    administrationOf,
    known,
  );
  return { consultations, administrations };
}

function stageOf({ latest, notifications }: Filing, readiness: Readiness, { consultations }: Counterparts): Stage {
  if (latest.run.status !== "done") return latest.run.status === "failed" ? "failed" : "examining";
  if (notifications.some(({ revision }) => revision === latest.revision))
    return readiness.ready ? "notified" : "flagged";
  if (readiness.ready) return "ready";
  if (readiness.checklist.some(({ id, met }) => !met && id !== "agreements" && id !== "areas")) return "revise";
  const asked = [...consultations.values()].flatMap(({ offer, objects }) => (objects ? [] : partiesOf(offer)));
  return readiness.missingAreas.length === 0 && readiness.missing.every((symbol) => asked.includes(symbol))
    ? "waiting"
    : "consult";
}

export async function assess(services: Services, filing: Filing): Promise<Assessment> {
  const examination = await findExamination(services, filing);
  const counterparts = await counterpartsOf(services, filing, examination);
  const readiness = readinessOf(filing, examination, counterparts, services.now());
  return { examination, counterparts, readiness, stage: stageOf(filing, readiness, counterparts) };
}
