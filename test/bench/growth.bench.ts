// What a page costs as an administration's stations, and a consultation's events, grow a hundredfold and tenfold.
import { verifyEvidence } from "@haps/consultation";
import { startInstallation } from "../installation.fixture.ts";
import { consulting, stationOver } from "../scenes.fixture.ts";
import { TWO_NEIGHBOURS } from "../scratch.fixture.ts";
import { cpuMsOfRuns, median, reportTarget } from "./cpu-time.ts";

const world = await startInstallation({ HAPS_BORDERS: TWO_NEIGHBOURS });
const officer = world.as("SUI");
let requests = 0;
world.installation.client.middlewareStack.add(
  (next) => (args) => {
    requests += 1;
    return next(args);
  },
  { step: "initialize" },
);

async function medianCost(work: () => Promise<unknown>): Promise<{ requests: number; cpuMs: number }> {
  const before = requests;
  const times = await cpuMsOfRuns(work, 9);
  return { requests: (requests - before) / times.length, cpuMs: median(times) };
}

async function growStations(id: string, stationId: string): Promise<void> {
  const frame = (): Promise<unknown> => Promise.all([officer.getInstallation(), officer.getMe()]);
  const pages: Record<string, () => Promise<unknown>> = {
    home: () => Promise.all([frame(), officer.listTasks(), officer.listNotifications()]),
    "list of stations": () => Promise.all([frame(), officer.listStations()]),
    station: () => Promise.all([frame(), officer.getStation({ id: stationId })]),
    consultation: () => Promise.all([frame(), officer.getConsultation({ id })]),
  };
  let filed = 1;
  const costs: Record<string, { requests: number; cpuMs: number }[]> = {};
  for (const size of [100, 10_000]) {
    // Every station is filed for real. Only the first hundred are examined too, which fills the tasks and the inbox.
    const file = async (): Promise<void> => {
      while (filed < size)
        await officer.fileStation({ body: { station: stationOver({ name: `GROWTH-${++filed}`, beams: 1 }) } });
    };
    await Promise.all(Array.from({ length: 8 }, file));
    if (size === 100) await world.drain();
    for (const [page, open] of Object.entries(pages)) costs[page] = [...(costs[page] ?? []), await medianCost(open)];
  }
  for (const [page, [few, many]] of Object.entries(costs)) {
    if (!few || !many) continue;
    const figure = `${page}: ${few.requests} database requests with 100 stations and ${many.requests} with 10,000, at ${(many.cpuMs / few.cpuMs).toFixed(2)}× the CPU time`;
    reportTarget(figure, "the same number", few.requests === many.requests);
  }
}

async function growConsultation(id: string): Promise<void> {
  let events = 1;
  const costs = [];
  for (const size of [200, 2000]) {
    while (events < size)
      await officer.sendMessage({ id, body: { text: `Message ${++events}. ${"Some words. ".repeat(20)}` } });
    const evidence = await officer.getEvidence({ id });
    const verification = await verifyEvidence(evidence);
    const whole =
      (await officer.getConsultation({ id })).messages.length === size - 1 &&
      verification.verified &&
      verification.events.length === size;
    reportTarget(
      `a consultation of ${size} events, ${(JSON.stringify(evidence).length / 1e6).toFixed(1)} MB as evidence`,
      "reads whole and verifies",
      whole,
    );
    costs.push({
      read: await medianCost(() => officer.getConsultation({ id })),
      verify: await medianCost(() => verifyEvidence(evidence)),
    });
  }
  const [short, long] = costs;
  for (const work of ["read", "verify"] as const) {
    const ratio = (long?.[work].cpuMs ?? 0) / (short?.[work].cpuMs ?? 0);
    console.log(`${work}: ${long?.[work].cpuMs.toFixed(0)} ms for 2,000 events, ${ratio.toFixed(1)}× that for 200`);
  }
}

try {
  const { id, stationId } = await consulting(world);
  await growStations(id, stationId);
  await growConsultation(id);
} finally {
  await world.stop();
}
