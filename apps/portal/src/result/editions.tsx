"use client";
import type { CheckResult, Station } from "@haps/core";
import type { ReactNode } from "react";
import { useCalculation } from "#calculation/use-calculation.ts";
import { Bullets, Notice } from "#page/notice.tsx";
import { BriefFindings } from "./findings-table.tsx";
import { Conditions } from "./result.tsx";
import { VerdictNotice } from "./verdict.tsx";
import { editionName } from "./words.ts";

function Outcome({ result }: { result: CheckResult }): ReactNode {
  return (
    <>
      <VerdictNotice result={result} />
      <BriefFindings caption={`Findings under ${result.edition}`} result={result} />
      <Conditions result={result} />
      <Bullets items={[...result.warnings, ...result.notes]} />
    </>
  );
}

export function Editions({ station, recorded }: { station: Station; recorded: CheckResult }): ReactNode {
  const edition = recorded.edition === "wrc-07" ? "wrc-23" : "wrc-07";
  const { output, failure } = useCalculation("check", station, { station, edition });
  return (
    <div className="columns">
      <div>
        <h2>{editionName(recorded.edition)}</h2>
        <p className="quiet">The recorded run.</p>
        <Outcome result={recorded} />
      </div>
      <div>
        <h2>{editionName(edition)}</h2>
        <p className="quiet">
          Calculated in this browser{edition === "wrc-23" && ", without terminals-only records"}. Not recorded.
        </p>
        {failure && <Notice tone="bad">{failure}</Notice>}
        {output ? <Outcome result={output} /> : !failure && <p role="status">Calculating…</p>}
      </div>
    </div>
  );
}
