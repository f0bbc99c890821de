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

/** Includes the compiler's and the collector's threads. */
export function cpuTimed<Answer>(work: () => Answer): { ms: number; answer: Answer } {
  const before = process.cpuUsage();
  const answer = work();
  const { user, system } = process.cpuUsage(before);
  return { ms: (user + system) / 1000, answer };
}

export function medianCpuMs(work: () => unknown, runs: number): number {
  const times = Array.from({ length: runs }, () => cpuTimed(work).ms).sort((a, b) => a - b);
  return times[runs >> 1] ?? Number.NaN;
}

/** Prints a figure beside its target, and fails the benchmark if it misses. */
export function reportTarget(figure: string, target: string, isMet: boolean): void {
  console.log(`${figure} (target: ${target}): ${isMet ? "met" : "MISSED"}`);
  if (!isMet) process.exitCode = 1;
}
