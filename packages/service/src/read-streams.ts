import {
  type Administration,
  type AdministrationStep,
  administrationStream,
  type Consultation,
  type ConsultationStep,
  consultationStream,
  type Enquiry,
  type EnquiryStep,
  type Examination,
  enquiryStream,
  type Filing,
  foldAdministration,
  foldConsultation,
  foldEnquiry,
  foldFiling,
  NotFound,
  notExamined,
  type Revision,
  type StationStep,
  stationStream,
} from "@haps/consultation";
import type { CheckResult, Station } from "@haps/core";
import type { Store } from "@haps/store";

export function found<Value>(value: Value | null | undefined, what: string): Value {
  if (value === null || value === undefined) throw new NotFound(what);
  return value;
}

export async function readAdministration({ log }: Store, symbol: string): Promise<Administration> {
  return foldAdministration(symbol, await log.read<AdministrationStep>(administrationStream(symbol)));
}

export async function readFiling({ log }: Store, id: string): Promise<Filing> {
  return found(foldFiling(await log.read<StationStep>(stationStream(id))), "station");
}

export async function findConsultation({ log }: Store, id: string): Promise<Consultation | null> {
  return foldConsultation(await log.read<ConsultationStep>(consultationStream(id)));
}

export async function readEnquiry({ log }: Store, id: string): Promise<Enquiry> {
  return found(foldEnquiry(await log.read<EnquiryStep>(enquiryStream(id))), "enquiry");
}

export function stationOf({ blobs }: Store, revision: Revision): Promise<Station> {
  return blobs.getJson<Station>(revision.stationHash);
}

/** The latest revision with its result, or null until its run is done. */
export async function findExamination(store: Store, { id, latest }: Filing): Promise<Examination | null> {
  if (latest.run.status !== "done") return null;
  const [station, result] = await Promise.all([
    stationOf(store, latest),
    store.blobs.getJson<CheckResult>(latest.run.resultHash),
  ]);
  return { stationId: id, revision: latest.revision, station, result };
}

export async function readExamination(store: Store, filing: Filing): Promise<Examination> {
  const examination = await findExamination(store, filing);
  if (!examination) throw notExamined();
  return examination;
}
