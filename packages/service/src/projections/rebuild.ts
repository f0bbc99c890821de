import { splitStream } from "@haps/consultation";
import type { Row } from "@haps/store";
import type { Notice } from "../notices/notice.ts";
import type { Services } from "../services.ts";
import { PROJECTORS, writeTraces } from "./settle.ts";

/** A reminder came from the clock, not from an event, so the log cannot bring it back. */
function isReminder({ partition, value }: Row): boolean {
  return partition.startsWith("inbox/") && (value as Notice | null)?.topic === "reminders";
}

/** Empties the projections and makes them again from the log. It sends no mail, and starts no job. */
export async function rebuildProjections(services: Services): Promise<{ streams: number }> {
  for await (const row of services.projections.scan()) {
    if (!isReminder(row)) await services.projections.delete(row.partition, row.key);
  }
  const streams = await services.log.streams();
  for (const [kind, projector] of PROJECTORS) {
    for (const stream of streams.filter((each) => splitStream(each).kind === kind)) {
      const events = await services.log.read(stream);
      for (const event of events) await writeTraces(services, projector, event, events);
      await projector.refresh(services, splitStream(stream).id);
    }
  }
  return { streams: streams.length };
}
