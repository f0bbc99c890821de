import { setImmediate as turn } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { Lane } from "./lane.ts";

test("administrations take turns, and a job that waits is queued once", async () => {
  const done: string[] = [];
  const lane = new Lane(1, async ({ jobId }) => {
    await turn();
    done.push(jobId);
  });
  for (const jobId of ["SUI1", "SUI2", "SUI2", "SUI3", "F1", "F2", "D1"]) {
    lane.add({ queue: "compliance-run", jobId, administration: jobId.slice(0, -1) });
  }
  await vi.waitUntil(() => done.includes("SUI3"), { timeout: 60_000 });
  expect(done).toEqual(["SUI1", "F1", "D1", "SUI2", "F2", "SUI3"]);
});
