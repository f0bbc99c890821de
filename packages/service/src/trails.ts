import type { FileAnswer } from "@haps/api";
import { administrationStream, consultationStream, stationStream, type TrailEntry, trailOf } from "@haps/consultation";
import { csvFile } from "@haps/documents/tables";
import { type List, listSlice } from "./paging.ts";
import type { Services } from "./services.ts";
import type { Call, UseCases } from "./use-case.ts";

async function trailPage(
  services: Services,
  stream: string,
  query: Call<"stationTrail">["query"],
): Promise<List<TrailEntry>> {
  return listSlice(trailOf(await services.log.read(stream)), query);
}

async function trailFile(services: Services, stream: string): Promise<FileAnswer> {
  const rows = trailOf(await services.log.read(stream)).map(({ sequence, at, actor, type, sentence, hash }) => [
    String(sequence),
    at,
    actor.name,
    actor.role,
    actor.administration ?? "",
    type,
    sentence,
    hash,
  ]);
  const header = ["Number", "Time (UTC)", "Actor", "Role", "Administration", "Event", "Description", "Hash"];
  return {
    ...csvFile([header, ...rows]),
    fileName: `trail-${stream.replace("/", "-")}.csv`,
  };
}

export const trails = {
  stationTrail: ({ services, params, query }) => trailPage(services, stationStream(params.id), query),
  stationTrailCsv: ({ services, params }) => trailFile(services, stationStream(params.id)),
  consultationTrail: ({ services, params, query }) => trailPage(services, consultationStream(params.id), query),
  consultationTrailCsv: ({ services, params }) => trailFile(services, consultationStream(params.id)),
  administrationTrail: ({ services, caller, query }) =>
    trailPage(services, administrationStream(caller.administration), query),
  administrationTrailCsv: ({ services, caller }) => trailFile(services, administrationStream(caller.administration)),
} satisfies Partial<UseCases>;
