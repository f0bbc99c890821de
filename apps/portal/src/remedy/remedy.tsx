"use client";
import { administrationsInExcess, nameOf } from "@haps/consultation";
import type { CheckResult, Station } from "@haps/core";
import { type ReactNode, useState } from "react";
import { useCalculation } from "#calculation/use-calculation.ts";
import { Bullets, Empty, Notice } from "#page/notice.tsx";
import type { Revised } from "#station/revision-warning.tsx";
import { Causes, UnwantedLimits } from "./causes.tsx";
import { Plan } from "./plan.tsx";

interface Props {
  readonly station: Station;
  readonly result: CheckResult;
  /** Null for a reader who may not file. */
  readonly revised: Revised | null;
}

function Planner({ station, result, revised }: Props): ReactNode {
  const { edition, terminalsOnly } = result;
  const affected = administrationsInExcess(result);
  const [spared, setSpared] = useState(affected);
  const isAll = spared.length === affected.length;
  const input = { station, edition, terminalsOnly, spare: isAll ? [] : spared };
  const { output, pending, failure } = useCalculation("plan", station, isAll || spared.length > 0 ? input : null);
  return (
    <>
      <h2>A power plan</h2>
      {affected.length > 1 && (
        <fieldset className="field">
          <legend>Need no agreement from</legend>
          <div className="many-choices">
            {affected.map((symbol) => (
              <label key={symbol} className="choice">
                <input
                  type="checkbox"
                  checked={spared.includes(symbol)}
                  onChange={({ target }) =>
                    setSpared(affected.filter((each) => (each === symbol ? target.checked : spared.includes(each))))
                  }
                />
                <span>{nameOf(symbol)}</span>
              </label>
            ))}
          </div>
        </fieldset>
      )}
      <div role="status">
        {pending && <p>Working out the plan…</p>}
        {!isAll && spared.length === 0 && <p>Choose at least one administration.</p>}
      </div>
      {failure && <Notice tone="bad">{failure}</Notice>}
      {output && !pending && <Plan plan={output} revised={revised} />}
    </>
  );
}

export function Remedy(props: Props): ReactNode {
  const { station, result } = props;
  const { output, failure } = useCalculation("explain", station, { station, result });
  const failed = result.conditions.filter(({ status }) => status === "failed");
  if (result.verdict === "complies") return <Empty>The station meets every limit, so there is nothing to mend.</Empty>;
  return (
    <>
      <p className="quiet">Calculated in this browser. Nothing is recorded until a plan is applied.</p>
      {failed.length > 0 && (
        <Notice tone="bad" title="Revise the station to meet these conditions">
          <Bullets items={failed.map(({ detail }) => detail)} />
        </Notice>
      )}
      {failure && <Notice tone="bad">{failure}</Notice>}
      {!output && !failure && <p role="status">Looking for the causes…</p>}
      {output && output.excesses.length > 0 && (
        <>
          <h2>What causes each excess</h2>
          <Causes edition={result.edition} causes={output.excesses} />
        </>
      )}
      {output && output.unwantedLimits.length > 0 && (
        <>
          <h2>Unwanted emissions still to declare</h2>
          <UnwantedLimits edition={result.edition} limits={output.unwantedLimits} />
        </>
      )}
      {result.findings.some(({ status, worstExcess }) => status === "exceeded" && worstExcess) && (
        <Planner {...props} />
      )}
    </>
  );
}
