import * as domain from "@haps/consultation";
import { appendStep, systemAuthor } from "../append-step.ts";
import { decideRenewal } from "../consultations/offers.ts";
import { enqueue, runJobId } from "../jobs/queue.ts";
import { noticeOf } from "../notices/notice.ts";
import { found, readFiling } from "../read-streams.ts";
import { consultedOn } from "../stations/assess.ts";
import { dependantRow } from "./dependants.ts";
import type { Projector, Traces } from "./projector.ts";
import { refreshStation } from "./station-rows.ts";

function traces(event: domain.StationEvent, history: readonly domain.StationEvent[]): Traces {
  const { id, administration, latest } = found(domain.foldFiling(history), "station");
  const name = `“${latest.name}”`;
  const text = domain.sentenceOf(event);
  if (event.type === "announced") {
    const title = `${domain.nameOf(administration)} announces ${name}`;
    const content = { topic: "announcements", title, text, link: `/announcements/${id}` } as const;
    return { notices: event.data.administrations.map((symbol) => noticeOf(event, symbol, content)) };
  }
  if (event.type !== "run-finished" && event.type !== "run-failed") return { notices: [] };

  const starter = history.find((each) => "run" in each.data && each.data.run === event.data.run)?.actor;
  const own = { text, link: `/stations/${id}`, stationId: id, personId: starter?.id, agency: latest.operatingAgency };
  if (event.type === "run-failed")
    return {
      notices: [noticeOf(event, administration, { ...own, topic: "tasks", title: `The run on ${name} failed` })],
    };
  const dependant = {
    at: event.at,
    stationId: id,
    stationName: latest.name,
    planning: administration,
    mandateId: null,
    sentence: "",
  };
  return {
    notices: [noticeOf(event, administration, { ...own, topic: "runs", title: `${name} has been examined` })],
    rows: event.data.terminalsOnly.map((each) => dependantRow(each.administration, dependant)),
  };
}

export const stationProjector: Projector<domain.StationStep> = {
  refresh: refreshStation,
  traces: (_, event, history) => traces(event, history),

  async followUp(services, id, event, settle) {
    if (event.type === "revision-filed" || event.type === "run-requested") {
      const { administration } = await readFiling(services, id);
      await enqueue(services, runJobId(id, event.data.run), {
        kind: "run",
        administration,
        stationId: id,
        run: event.data.run,
      });
    }
    if (event.type !== "run-finished") return;
    for (const symbol of await consultedOn(services, id)) {
      const stream = domain.consultationStream(domain.consultationIdOf(id, symbol));
      const renewed = await appendStep(services, stream, systemAuthor(), decideRenewal(services));
      if (renewed.event) await settle(renewed.event, renewed.events);
    }
  },
};
