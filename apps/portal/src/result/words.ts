import { listOf, nameOf } from "@haps/consultation";
import { type CheckResult, EDITIONS, type EditionId, type Finding, type Verdict } from "@haps/core";
import type { Tone } from "#page/notice.tsx";

export const VERDICTS: Readonly<Record<Verdict, { readonly title: string; readonly tone: Tone }>> = {
  complies: { title: "Complies", tone: "good" },
  "agreement-required": { title: "Agreement required", tone: "caution" },
  incomplete: { title: "Incomplete", tone: "caution" },
  "does-not-comply": { title: "Does not comply", tone: "bad" },
};

export const editionName = (edition: EditionId): string => EDITIONS[edition].title;

export function whereOf({ administration, area }: Pick<Finding, "administration" | "area">): string {
  return administration ? nameOf(administration) : (area ?? "The whole Earth");
}

const distinct = (names: readonly string[]): string[] => [...new Set(names)];

function rulesInWords(failing: readonly { readonly rule: string }[]): string {
  const rules = distinct(failing.map(({ rule }) => rule));
  return `${rules.length === 1 ? "rule" : "rules"} ${listOf(rules)}`;
}

/** Says all that stands in the way, not only what decided the verdict. */
export function verdictInWords({ verdict, conditions, findings }: CheckResult): string {
  if (verdict === "complies") return "The station meets every limit, and needs no agreement.";
  const exceeded = findings.filter(({ status }) => status === "exceeded");
  const failing = [
    ...conditions.filter(({ status }) => status === "failed"),
    ...exceeded.filter(({ waivable }) => !waivable),
  ];
  const waivable = exceeded.filter((finding) => finding.waivable);
  const affected = distinct(waivable.filter(({ administration }) => administration).map(whereOf));
  const areas = distinct(waivable.filter(({ administration }) => !administration).map(whereOf));
  const unassessed = findings.filter(({ status }) => status === "not-assessed");
  return [
    failing.length > 0 && `The station fails ${rulesInWords(failing)}, which no agreement can waive.`,
    affected.length > 0 && `The station needs the agreement of ${listOf(affected)}.`,
    areas.length > 0 &&
      `For ${listOf(areas)}, with no single administration, an officer must record who was consulted.`,
    unassessed.length > 0 &&
      `Unwanted emissions are not fully declared, so ${rulesInWords(unassessed)} could not be assessed.`,
  ]
    .filter(Boolean)
    .join(" ");
}
