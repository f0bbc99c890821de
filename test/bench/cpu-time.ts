// CPU time, unlike time on the clock, barely changes when the machine is busy with other work.
import { setTimeout } from "node:timers/promises";

/** Waits until the threads that compile freshly loaded modules are idle, so that a first run is not charged for them. */
export async function settle(): Promise<void> {
  for (let idle = 0; idle < 3; ) {
    const before = process.cpuUsage();
    await setTimeout(200);
    idle = process.cpuUsage(before).user < 2000 ? idle + 1 : 0;
  }
}

/** What the process has used so far, including the compiler's and the collector's threads. */
function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function cpuTimed<Answer>(work: () => Answer): { ms: number; answer: Answer } {
  const before = cpuMs();
  const answer = work();
  return { ms: cpuMs() - before, answer };
}

/** The CPU time of each run, for work that must be waited for. */
export async function cpuMsOfRuns(work: () => Promise<unknown>, runs: number): Promise<number[]> {
  const times = [];
  while (times.length < runs) {
    const before = cpuMs();
    await work();
    times.push(cpuMs() - before);
  }
  return times;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export function medianCpuMs(work: () => unknown, runs: number): number {
  return median(Array.from({ length: runs }, () => cpuTimed(work).ms));
}

/** Prints a figure beside its target, and fails the benchmark if it misses. */
export function reportTarget(figure: string, target: string, isMet: boolean): void {
  console.log(`${figure} (target: ${target}): ${isMet ? "met" : "MISSED"}`);
  if (!isMet) process.exitCode = 1;
}
