// What the web worker can do. None of it is recorded.
import {
  type CheckOptions,
  type CheckResult,
  checkStation,
  type Explanation,
  explainExcess,
  type PowerPlan,
  planPower,
  type Station,
  type Surroundings,
} from "@haps/core";
import { type Drawing, drawMap } from "#map/drawing.ts";
import { subjectOfStation } from "#map/subject.ts";

interface Case extends Pick<CheckOptions, "edition" | "terminalsOnly"> {
  readonly station: Station;
}

const PREVIEW_RESOLUTION = 70;

function check({ station, ...options }: Case, surroundings: Surroundings): CheckResult {
  return checkStation(station, { ...options, surroundings });
}

function preview(input: Case, surroundings: Surroundings): { result: CheckResult; drawing: Drawing } {
  const result = check(input, surroundings);
  return { result, drawing: drawMap(subjectOfStation(input.station, result), surroundings, PREVIEW_RESOLUTION) };
}

function explain(
  { station, result }: { station: Station; result: CheckResult },
  surroundings: Surroundings,
): Explanation {
  return explainExcess(station, result, { surroundings, terminalsOnly: result.terminalsOnly });
}

function plan({ station, ...options }: Case & { spare: readonly string[] }, surroundings: Surroundings): PowerPlan {
  return planPower(station, { ...options, surroundings });
}

export const JOBS = { check, preview, explain, plan, map: drawMap };
export type Jobs = typeof JOBS;

export interface Answer {
  readonly output?: unknown;
  readonly failure?: string | null;
}
