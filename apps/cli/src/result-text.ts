import { nameOf } from "@haps/borders/administrations";
import {
  type CheckResult,
  EDITIONS,
  type Finding,
  formatPoint,
  roundUpDb,
  rulesOf,
  ruleTitle,
  type Station,
  shortfallsOf,
} from "@haps/core";
import { bulleted, textBlocks, textTable } from "./text-table.ts";

const STATUS_WORDS = {
  met: "met",
  exceeded: "EXCEEDED",
  "not-assessed": "NOT ASSESSED",
  failed: "FAILED",
  declared: "declared",
} as const;

export function territoryLabel({ administration, area }: Pick<Finding, "administration" | "area">): string {
  return administration ? nameOf(administration) : (area ?? "Whole Earth");
}

const distinct = (items: readonly string[]): string[] => [...new Set(items)];

function rulesPhrase(outcomes: readonly Pick<Finding, "rule">[]): string {
  const ids = rulesOf(outcomes);
  return `${ids.length > 1 ? "rules" : "rule"} ${ids.join(", ")}`;
}

export function verdictSentence(result: CheckResult): string {
  const { unwaivable, waivable, unassessed } = shortfallsOf(result);
  const needed = distinct(waivable.map(territoryLabel));
  const lead = {
    complies: "COMPLIES. Every rule is met, and no agreement is needed.",
    incomplete: "INCOMPLETE.",
    "agreement-required": "AGREEMENT REQUIRED.",
    "does-not-comply": "DOES NOT COMPLY.",
  };
  return [
    lead[result.verdict],
    ...(unwaivable.length > 0 ? [`It breaks ${rulesPhrase(unwaivable)}, which no agreement can lift.`] : []),
    ...(needed.length > 0 ? [`It needs explicit agreement for ${needed.join(", ")}.`] : []),
    ...(unassessed.length > 0 ? [`Unwanted emissions are not fully declared for ${rulesPhrase(unassessed)}.`] : []),
  ].join(" ");
}

function excessText({ worstExcess, distanceKm }: Finding): string {
  if (distanceKm !== undefined) return `${distanceKm.toFixed(2)} km away`;
  if (!worstExcess) return "";
  const excessDb = roundUpDb(worstExcess.boundDb);
  return `${excessDb > 0 ? "+" : ""}${excessDb.toFixed(2)} dB`;
}

function findingsTable({ findings }: CheckResult): string[] {
  if (findings.length === 0) return ["No rule gives a finding."];
  const rank = ({ status }: Finding): number => ["exceeded", "not-assessed", "met"].indexOf(status);
  const rows = findings
    .toSorted((a, b) => rank(a) - rank(b))
    .map((finding) => {
      const { rule, status, maxPfd, worstExcess, per } = finding;
      return [
        rule,
        territoryLabel(finding),
        STATUS_WORDS[status],
        maxPfd ? roundUpDb(maxPfd.boundDb).toFixed(2) : "",
        maxPfd ? (per ?? "") : "",
        excessText(finding),
        worstExcess ? formatPoint(worstExcess.at) : "",
        worstExcess ? `${worstExcess.lowMHz}–${worstExcess.highMHz}` : "",
      ];
    });
  const columns = [
    { title: "Rule" },
    { title: "Territory" },
    { title: "Status" },
    { title: "Max pfd", isNumeric: true },
    { title: "per" },
    { title: "Excess", isNumeric: true },
    { title: "Worst point" },
    { title: "MHz" },
  ] as const;
  return [
    ...textTable(columns, rows),
    "pfd is in dB(W/m²) in the bandwidth shown. Levels are proven upper bounds over the tolerance box, rounded up.",
  ];
}

const conditionLines = ({ conditions }: CheckResult): string[] =>
  textTable(
    [{ title: "Condition" }, { title: "Status" }, { title: "Detail" }],
    conditions.map(({ rule, status, detail }) => [rule, STATUS_WORDS[status], detail]),
  );

const legend = ({ edition, findings }: CheckResult): string[] =>
  rulesOf(findings)
    .sort()
    .map((rule) => `${rule}: ${ruleTitle(edition, rule)}`);

function notesOf({ notes, outsideHome, terminalsOnly }: CheckResult): string[] {
  const highest =
    outsideHome && `${roundUpDb(outsideHome.boundDb).toFixed(2)} dB(W/(m²·MHz)), near ${formatPoint(outsideHome.at)}`;
  return [
    ...(highest ? [`The highest co-channel pfd outside the home territory, sea included, is ${highest}.`] : []),
    ...terminalsOnly.map((entry) => `Only terminals are protected in ${territoryLabel(entry)}: ${entry.record}.`),
    ...notes,
  ];
}

const provenance = ({ region, borders, engine }: CheckResult): string =>
  `Region ${region}. Borders: ${borders.name}, ${borders.hash.slice(0, 12)}. Engine ${engine}.`;

export function resultText(station: Station, result: CheckResult): string {
  return textBlocks([
    [`${station.name}: ${verdictSentence(result)}`, `${EDITIONS[result.edition].title}. ${provenance(result)}`],
    findingsTable(result),
    conditionLines(result),
    bulleted("Warnings", result.warnings),
    bulleted("Rules", legend(result)),
    bulleted("Notes", notesOf(result)),
  ]);
}

/** One row for each territory, with the findings of each edition in a column of its own. */
export function sideBySideText(station: Station, results: readonly CheckResult[]): string {
  const territories = distinct(results.flatMap(({ findings }) => findings.map(territoryLabel)));
  const rows = territories.flatMap((territory) => {
    const columns = results.map(({ findings }) =>
      findings
        .filter((finding) => territoryLabel(finding) === territory)
        .map((finding) => `${finding.rule} ${STATUS_WORDS[finding.status]} ${excessText(finding)}`),
    );
    const depth = Math.max(...columns.map((cells) => cells.length));
    return Array.from({ length: depth }, (_, at) => [
      at === 0 ? territory : "",
      ...columns.map((cells) => cells[at] ?? ""),
    ]);
  });
  return textBlocks([
    [
      ...results.map((result) => `${station.name} under ${result.edition}: ${verdictSentence(result)}`),
      ...distinct(results.map(provenance)),
    ],
    textTable(
      [{ title: "Territory" }, ...results.map(({ edition }) => ({ title: `${edition}: rule, status, excess` }))],
      rows,
    ),
    ...results.flatMap((result) => [
      [EDITIONS[result.edition].title, ...conditionLines(result)],
      bulleted(`Warnings under ${result.edition}`, result.warnings),
      bulleted(`Notes under ${result.edition}`, notesOf(result)),
    ]),
  ]);
}
