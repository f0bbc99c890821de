import { excessOf } from "@haps/consultation";
import { type EditionId, InputError, type Station, type TerminalsOnly } from "@haps/core";
import { type ReactNode, useEffect, useState } from "react";
import { useCalculation } from "#calculation/use-calculation.ts";
import { DrawnMap } from "#map/map.tsx";
import { excessOrDistance } from "#page/figures.ts";
import { Empty, Notice } from "#page/notice.tsx";
import { Table } from "#page/table.tsx";
import { worstFirst } from "#result/findings-table.tsx";
import { VerdictNotice, Warnings } from "#result/verdict.tsx";
import { whereOf } from "#result/words.ts";
import { labelOf } from "./labels.ts";
import { readTyped, type TypedStation } from "./typed-station.ts";

const TYPING_PAUSE_MS = 300;

interface Settled {
  readonly typed: TypedStation;
  readonly station: Station | null;
  readonly lacking?: string;
}

function settle(typed: TypedStation): Settled {
  try {
    return { typed, station: readTyped(typed).station };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ field, message } = { field: "", message: "" }] = error.faults;
    return { typed, station: null, lacking: `${labelOf(field, typed) ?? "The station"}: ${message}` };
  }
}

interface Props {
  readonly typed: TypedStation;
  readonly edition: EditionId;
  readonly terminalsOnly: readonly TerminalsOnly[];
}

export function Preview({ typed, edition, terminalsOnly }: Props): ReactNode {
  const [settled, setSettled] = useState<Settled | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(settle(typed)), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  const station = settled?.station ?? null;
  const { output, pending, failure } = useCalculation(
    "preview",
    station,
    station && { station, edition, terminalsOnly },
  );
  const isBehind = pending || settled?.typed !== typed;

  return (
    <section className="preview" aria-label="Preview" aria-busy={isBehind}>
      <h2>Preview</h2>
      <p className="quiet">{isBehind ? "Updating…" : "Calculated in this browser. Not recorded."}</p>
      <div role="status">{output && <VerdictNotice result={output.result} />}</div>
      {failure && <Notice tone="caution">{failure}</Notice>}
      {settled?.lacking && (
        <Empty>
          The verdict and map appear here once the form is complete. <small>{settled.lacking}</small>
        </Empty>
      )}
      {output && (
        <>
          <DrawnMap compact drawing={output.drawing} />
          <Table caption="Previewed findings" columns={["Territory", "Rule", ["Excess", "dB"]]}>
            {worstFirst(output.result.findings).map((finding) => (
              <tr key={`${whereOf(finding)} ${finding.rule}`}>
                <td>{whereOf(finding)}</td>
                <td>{finding.rule}</td>
                <td className="figure">
                  {finding.status === "not-assessed" ? "Not assessed" : excessOrDistance(excessOf(finding))}
                </td>
              </tr>
            ))}
          </Table>
          <Warnings result={output.result} />
        </>
      )}
    </section>
  );
}
