import { rebuildProjections, type Services } from "@haps/service";
import { expect } from "vitest";

const rowsOf = async ({ projections }: Services) =>
  Object.fromEntries(
    (await Array.fromAsync(projections.scan())).map(({ partition, key, ...row }) => [`${partition} ${key}`, row]),
  );

/** Nothing is left to do, every run has ended, and the projections are those that the log gives. */
export async function expectAtRest(services: Services) {
  expect(await Array.fromAsync(services.records.all("jobs"))).toEqual([]);
  for await (const { stream, sequence } of services.outbox.entries()) {
    expect((await services.log.read(stream)).length, `the outbox still holds ${stream}`).toBeLessThan(sequence);
  }
  for (const stream of (await services.log.streams()).filter((name) => name.startsWith("station/"))) {
    const runsOf = (events, types: string[]) =>
      events.flatMap(({ type, data }) => (types.includes(type) ? [data.run] : [])).sort();
    const events = await services.log.read(stream);
    expect(runsOf(events, ["run-finished"])).toEqual(runsOf(events, ["revision-filed", "run-requested"]));
  }
  const kept = await rowsOf(services);
  await rebuildProjections(services);
  expect(kept).toEqual(await rowsOf(services));
}
