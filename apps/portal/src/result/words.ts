import { listOf, nameOf } from "@haps/consultation";
import {
  type CheckResult,
  EDITIONS,
  type EditionId,
  type Finding,
  rulesOf,
  shortfallsOf,
  type Verdict,
} from "@haps/core";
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
  const rules = rulesOf(failing);
  return `${rules.length === 1 ? "rule" : "rules"} ${listOf(rules)}`;
}

/** Says all that stands in the way, not only what decided the verdict. */
export function verdictInWords(result: CheckResult): string {
  if (result.verdict === "complies") return "The station meets every limit, and needs no agreement.";
  const { unwaivable, waivable, unassessed } = shortfallsOf(result);
  const affected = distinct(waivable.filter(({ administration }) => administration).map(whereOf));
  const areas = distinct(waivable.filter(({ administration }) => !administration).map(whereOf));

  return [
    unwaivable.length > 0 && `The station fails ${rulesInWords(unwaivable)}, which no agreement can waive.`,
    affected.length > 0 && `The station needs the agreement of ${listOf(affected)}.`,
    areas.length > 0 &&
      `For ${listOf(areas)}, with no single administration, an officer must record who was consulted.`,
    unassessed.length > 0 &&
      `Unwanted emissions are not fully declared, so ${rulesInWords(unassessed)} could not be assessed.`,
  ]
    .filter(Boolean)
    .join(" ");
}
