// Resolves 5: whether a station may be notified to the Bureau, and if not, what to do next.

import type { CheckResult } from "@haps/core";
import { rulesOf, shortfallsOf } from "@haps/core";
import { z } from "zod";
import { type Examination, partiesOf } from "../consultation/offer.ts";
import { needsAgreement } from "../consultation/standing.ts";
import { listOf, nameOf } from "../trail/words.ts";
import { type Counterparts, consentOf } from "./consent.ts";
import type { Filing } from "./state.ts";
import { relianceSchema } from "./steps.ts";

const checkSchema = z.object({
  id: z.enum(["examined", "unwaivable", "assessed", "agreements", "areas"]),
  title: z.string(),
  met: z.boolean(),
  nextStep: z.string().nullable(),
});
type Check = z.output<typeof checkSchema>;

export const readinessSchema = z.object({
  ready: z.boolean(),
  /** The symbols whose agreement is lacking. */
  missing: z.array(z.string()),
  /** The areas without a single administration that lack an officer's record. */
  missingAreas: z.array(z.string()),
  checklist: z.array(checkSchema),
  /** Item A.5: every agreement in force. */
  agreements: z.array(relianceSchema),
});
export type Readiness = z.output<typeof readinessSchema>;

const TITLES: Readonly<Record<Check["id"], string>> = {
  examined: "The latest revision is examined",
  unwaivable: "It meets every rule that no agreement can waive",
  assessed: "Every rule could be assessed",
  agreements: "Every administration with an excess has agreed",
  areas: "Every excess in an area without a single administration has a record",
};

const distinct = (names: readonly (string | null | undefined)[]): string[] =>
  [...new Set(names)].filter((name) => typeof name === "string").sort();
const unless = (names: readonly string[], step: (list: string) => string): string | null =>
  names.length > 0 ? step(listOf(names)) : null;

export function administrationsInExcess(result: CheckResult): string[] {
  return distinct(result.findings.filter(needsAgreement).map(({ administration }) => administration));
}

export function areasInExcess(result: CheckResult): string[] {
  const unowned = result.findings.filter((finding) => needsAgreement(finding) && finding.administration === null);
  return distinct(unowned.map(({ area }) => area ?? "the Earth"));
}

/** Those whose terminals-only record the result used, and who have withdrawn it since. */
export function lapsedRecords(result: CheckResult, { administrations }: Counterparts): string[] {
  return result.terminalsOnly
    .filter(({ administration, record }) => administrations.get(administration)?.terminalsOnly?.eventHash !== record)
    .map(({ administration }) => administration);
}

function listed(nextSteps: Readonly<Record<Check["id"], string | null>>): Pick<Readiness, "ready" | "checklist"> {
  const checklist = checkSchema.shape.id.options.map((id) => ({
    id,
    title: TITLES[id],
    met: nextSteps[id] === null,
    nextStep: nextSteps[id],
  }));
  return { ready: checklist.every(({ met }) => met), checklist };
}

export function readinessOf(
  filing: Filing,
  examination: Examination | null,
  counterparts: Counterparts,
  now: string,
): Readiness {
  const { run } = filing.latest;
  if (!examination || run.status !== "done") {
    const later = "This can be judged once the run has ended.";
    const examined = run.status === "failed" ? "The run failed. Start it again." : "Wait for the run to end.";
    const checks = listed({ examined, unwaivable: later, assessed: later, agreements: later, areas: later });
    return { ...checks, missing: [], missingAreas: [], agreements: [] };
  }

  const { result } = examination;
  const required = administrationsInExcess(result);
  const consulted = [...counterparts.consultations.values()].flatMap(({ offer, agreement }) =>
    partiesOf(agreement?.offer ?? offer),
  );
  const agreements = distinct([...required, ...consulted]).flatMap(
    (symbol) => consentOf(examination, symbol, counterparts, now) ?? [],
  );
  const missing = required.filter((symbol) => !agreements.some(({ administration }) => administration === symbol));
  const missingAreas = areasInExcess(result).filter(
    (name) =>
      !filing.areaRecords.some(
        ({ area, resultHash, revision }) =>
          area === name && resultHash === run.resultHash && revision === examination.revision,
      ),
  );
  const shortfalls = shortfallsOf(result);
  const failing = rulesOf(shortfalls.unwaivable).sort();
  const unassessed = rulesOf(shortfalls.unassessed).sort();

  const checks = listed({
    examined: unless(
      lapsedRecords(result, counterparts).map(nameOf),
      (list) => `${list} withdrew a terminals-only record that the run used. Run it again.`,
    ),
    unwaivable:
      unless(failing, (list) => `Revise the station so that it meets ${list}.`) ??
      (result.verdict === "does-not-comply" ? "Revise the station: it does not comply." : null),
    assessed:
      unless(unassessed, (list) => `Declare every beam's unwanted emissions in the bands of ${list}.`) ??
      (result.verdict === "incomplete" ? "The check is incomplete. See its warnings." : null),
    agreements: unless(missing.map(nameOf), (list) => `Obtain the agreement of ${list}, or lower the power.`),
    areas: unless(missingAreas, (list) => `Record who was consulted for ${list}.`),
  });
  return { ...checks, missing, missingAreas, agreements };
}
