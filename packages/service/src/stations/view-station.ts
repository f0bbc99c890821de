import type { RevisionView, RunView, StationRow, StationView } from "@haps/api";
import * as domain from "@haps/consultation";
import { type CheckResult, ENGINE_VERSION } from "@haps/core";
import { presenceOf } from "../administration/presence.ts";
import { progressOf, runJobId } from "../jobs/queue.ts";
import { listRows } from "../paging.ts";
import { deskOf, PROJECTIONS } from "../partitions.ts";
import { found, readAdministration, readFiling, stationOf } from "../read-streams.ts";
import type { Services } from "../services.ts";
import type { Answer, Call } from "../use-case.ts";
import { assess, readEach } from "./assess.ts";

async function runOf(services: Services, stationId: string, run: domain.Run, known?: CheckResult): Promise<RunView> {
  const empty = { reason: null, result: null, resultHash: null };
  if (run.status === "failed") return { ...empty, status: "failed", progress: 0, reason: run.reason };
  if (run.status === "pending") {
    const progress = await progressOf(services, runJobId(stationId, run.number));
    return { ...empty, status: progress === null ? "queued" : "running", progress: progress ?? 0 };
  }
  const result = known ?? (await services.blobs.getJson<CheckResult>(run.resultHash));
  return { status: "done", progress: 1, reason: null, result, resultHash: run.resultHash };
}

async function revisionView(
  services: Services,
  id: string,
  each: domain.Revision,
  known?: domain.Examination | null,
): Promise<RevisionView> {
  const { revision, edition, filed } = each;
  const station = known?.station ?? (await stationOf(services, each));
  return { revision, edition, filed, station, run: await runOf(services, id, each.run, known?.result) };
}

function reasonsToRerun(
  { borders }: Services,
  result: CheckResult,
  administrations: Iterable<domain.Administration>,
): string[] {
  const changed = [...administrations].filter(({ symbol, terminalsOnly }) => {
    const used = result.terminalsOnly.find(({ administration }) => administration === symbol)?.record;
    const affected = result.findings.some(
      ({ rule, administration }) => rule === "1.1-base" && administration === symbol,
    );
    return (used || affected) && used !== terminalsOnly?.eventHash;
  });
  return [
    ...(result.borders.hash === borders.hash ? [] : [`The portal now uses other borders: ${borders.name}.`]),
    ...(result.engine === ENGINE_VERSION ? [] : [`The portal now runs engine ${ENGINE_VERSION}.`]),
    ...changed.map(({ symbol }) => `${domain.nameOf(symbol)} has changed its terminals-only record.`),
  ];
}

async function notificationView(
  services: Services,
  filing: domain.Filing,
  record: domain.Filing["notifications"][number],
): Promise<StationView["notifications"][number]> {
  // A represented member may open a consultation of its own later, and refuse there.
  const own = record.agreements.map(({ administration }) =>
    domain.consultationStream(domain.consultationIdOf(filing.id, administration)),
  );
  const seen = new Map([
    ...own.map((stream) => [stream, 0] as const),
    ...record.heads.map(({ stream, sequence }) => [stream, sequence] as const),
  ]);
  const read = async ([stream, sequence]: [string, number]): Promise<
    (domain.ConsultationEvent | domain.AdministrationEvent)[]
  > => (await services.log.read<domain.ConsultationStep | domain.AdministrationStep>(stream)).slice(sequence);
  const later = (await Promise.all([...seen].map(read))).flat();
  const { heads: _heads, resultHash: _resultHash, ...shown } = record;
  // Another administration's stream also grows by its own affairs, which are none of this one's business.
  const moved = later.filter(
    ({ type, stream }) => domain.splitStream(stream).kind === "consultation" || /^(mandate|terminals)-/.test(type),
  );
  return {
    ...shown,
    moved: [...new Set(moved.map(({ stream }) => stream))],
    flags: domain.notificationFlags(record, later, services.now()),
  };
}

export async function getStation({ services, params: { id } }: Call<"getStation">): Answer<"getStation"> {
  const filing = await readFiling(services, id);
  const { examination, counterparts, readiness, stage } = await assess(services, filing);
  const result = examination?.result;
  const now = services.now();

  const named = [...(result?.inSight ?? []), ...(result?.findings ?? [])].flatMap(
    ({ administration }) => administration ?? [],
  );
  const symbols = [...new Set([...named, ...counterparts.consultations.keys()])].sort();
  const administrations = await readEach(
    symbols,
    (symbol) => readAdministration(services, symbol),
    counterparts.administrations,
  );
  const required = result ? domain.administrationsInExcess(result) : [];
  const neighbours = symbols.map((symbol) => {
    const administration = found(administrations.get(symbol), "administration");
    const consultation = counterparts.consultations.get(symbol);
    const inForce = readiness.agreements.some((each) => each.administration === symbol && each.representedBy === null);
    return {
      ...presenceOf(administration),
      needsAgreement: required.includes(symbol),
      consultation: consultation
        ? { id: consultation.id, status: domain.standingOf(consultation, now).status, inForce }
        : null,
      representative: domain.mandateInForce(administration, now)?.representative ?? null,
    };
  });

  return {
    id,
    administration: filing.administration,
    ...(await revisionView(services, id, filing.latest, examination)),
    stage,
    draft: filing.announcements.length + counterparts.consultations.size === 0,
    outdated: result ? reasonsToRerun(services, result, administrations.values()) : [],
    readiness,
    neighbours,
    revisions: filing.revisions.map(({ revision, edition, filed, run }) => ({
      revision,
      edition,
      filed,
      verdict: run.status === "done" ? run.verdict : null,
    })),
    announcements: filing.announcements.map(({ general: _general, ...announcement }) => announcement),
    areaRecords: filing.areaRecords.map(({ resultHash: _resultHash, ...record }) => record),
    notifications: await Promise.all(filing.notifications.map((record) => notificationView(services, filing, record))),
  };
}

export async function getRevision({ services, params }: Call<"getRevision">): Answer<"getRevision"> {
  const { revisions } = await readFiling(services, params.id);
  return revisionView(
    services,
    params.id,
    found(
      revisions.find(({ revision }) => String(revision) === params.revision),
      "revision",
    ),
  );
}

export function listStations({ services, caller, query }: Call<"listStations">): Answer<"listStations"> {
  const partition = PROJECTIONS.stations(deskOf(caller.administration, caller.agency));
  return listRows<StationRow>(services.projections, partition, query, { filters: { stage: query.stage } });
}
