import { excessOf } from "@haps/consultation";
import { type CheckResult, type EditionId, type Finding, ruleTitle } from "@haps/core";
import { signed } from "@haps/documents/notation";
import type { ReactNode } from "react";
import { band, excess, excessOrDistance, level, PFD_UNIT, place } from "#page/figures.ts";
import { Empty } from "#page/notice.tsx";
import { Table } from "#page/table.tsx";
import { FindingTag } from "./verdict.tsx";
import { whereOf } from "./words.ts";

const RANKS: Readonly<Record<Finding["status"], number>> = { exceeded: 0, "not-assessed": 1, met: 2 };

export function worstFirst(findings: readonly Finding[]): Finding[] {
  const boundOf = ({ worstExcess }: Finding): number => worstExcess?.boundDb ?? 0;
  return findings.toSorted((a, b) => RANKS[a.status] - RANKS[b.status] || boundOf(b) - boundOf(a));
}

export function RuleCell({ edition, rule }: { edition: EditionId; rule: string }): ReactNode {
  return (
    <td className="rule" data-label="Rule">
      {rule} <small>{ruleTitle(edition, rule)}</small>
    </td>
  );
}

export function PfdCell({
  pfdDb,
  per,
}: {
  pfdDb: number | null | undefined;
  per: string | null | undefined;
}): ReactNode {
  return (
    <td className="figure" data-label={`Highest pfd, ${PFD_UNIT}`}>
      {level(pfdDb)} {per === "4 kHz" && typeof pfdDb === "number" && <small>in 4 kHz</small>}
    </td>
  );
}

interface Props {
  readonly caption: string;
  readonly edition: EditionId;
  readonly findings: readonly Finding[];
  readonly inSight?: CheckResult["inSight"];
}

export function FindingsTable({ caption, edition, findings, inSight = [] }: Props): ReactNode {
  const judged = new Set(findings.map(whereOf));
  const unjudged = inSight.map(whereOf).filter((where) => !judged.has(where));
  if (findings.length + unjudged.length === 0) return <Empty>No limit applies to this territory.</Empty>;
  return (
    <Table
      caption={caption}
      columns={["Territory", "Finding", ["Excess", "dB"], ["Highest pfd", PFD_UNIT], "Rule", "Worst excess at"]}
    >
      {worstFirst(findings).map((finding) => {
        const { rule, per, maxPfd, worstExcess, distanceKm } = finding;
        return (
          <tr key={`${whereOf(finding)} ${rule}`}>
            <th scope="row">{whereOf(finding)}</th>
            <td>
              <FindingTag {...finding} />
            </td>
            <td className="figure">{excess(worstExcess?.boundDb)}</td>
            <PfdCell pfdDb={maxPfd?.boundDb} per={per} />
            <RuleCell edition={edition} rule={rule} />
            <td className="rule">
              {distanceKm !== undefined && `Border within ${distanceKm} km`}
              {worstExcess && place(worstExcess.at, 3)}
              {worstExcess && (
                <small>{`${band(worstExcess)}, arriving at ${signed(worstExcess.arrivalAngleDeg, 1)}°`}</small>
              )}
              {maxPfd && worstExcess && place(maxPfd.at, 1) !== place(worstExcess.at, 1) && (
                <small>Highest pfd at {place(maxPfd.at, 3)}</small>
              )}
            </td>
          </tr>
        );
      })}
      {unjudged.map((where) => (
        <tr key={where}>
          <th scope="row">{where}</th>
          <td colSpan={5}>In sight, but no limit applies to these frequencies.</td>
        </tr>
      ))}
    </Table>
  );
}

export function BriefFindings({
  caption,
  result,
}: {
  caption: string;
  result: Pick<CheckResult, "edition" | "findings">;
}): ReactNode {
  return (
    <Table caption={caption} columns={["Territory", "Finding", ["Excess", "dB"], "Rule"]}>
      {worstFirst(result.findings).map((finding) => (
        <tr key={`${whereOf(finding)} ${finding.rule}`}>
          <th scope="row">{whereOf(finding)}</th>
          <td>
            <FindingTag {...finding} />
          </td>
          <td className="figure">{excessOrDistance(excessOf(finding))}</td>
          <RuleCell edition={result.edition} rule={finding.rule} />
        </tr>
      ))}
    </Table>
  );
}
