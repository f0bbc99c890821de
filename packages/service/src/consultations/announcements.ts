import type { AnswerOf } from "@haps/api";
import * as domain from "@haps/consultation";
import { listRows } from "../paging.ts";
import { PROJECTIONS } from "../partitions.ts";
import { findConsultation, found, readFiling } from "../read-streams.ts";
import type { Answer, Call } from "../use-case.ts";

export function listAnnouncements({ services, caller, query }: Call<"listAnnouncements">): Answer<"listAnnouncements"> {
  return listRows<AnswerOf<"listAnnouncements">["items"][number]>(
    services.projections,
    PROJECTIONS.announcements(caller.administration),
    query,
  );
}

export async function getAnnouncement({
  services,
  caller,
  params,
}: Call<"getAnnouncement">): Answer<"getAnnouncement"> {
  const filing = await readFiling(services, params.id);
  const { revision, at, general } = found(domain.announcementTo(filing, caller.administration), "station");
  const consultationId = domain.consultationIdOf(filing.id, caller.administration);
  const consultationOpen = (await findConsultation(services, consultationId)) !== null;
  return {
    stationId: filing.id,
    planning: filing.administration,
    revision,
    announcedAt: at,
    general,
    consultationId,
    consultationOpen,
  };
}
