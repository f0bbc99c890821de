import type { Recalculation } from "@haps/consultation";
import type { CheckResult, Finding, Verdict } from "@haps/core";
import type { ReactNode } from "react";
import { Bullets, Notice, Tag, type Tone } from "#page/notice.tsx";
import { VERDICTS, verdictInWords } from "./words.ts";

export function EditionCaveat({ edition }: Pick<CheckResult, "edition">): ReactNode {
  return edition === "wrc-23" && <small>The limits of wrc-23 are taken from an unofficial copy of the text.</small>;
}

export function VerdictNotice({ result }: { result: CheckResult }): ReactNode {
  const { title, tone } = VERDICTS[result.verdict];
  return (
    <Notice tone={tone} title={title}>
      {verdictInWords(result)} <EditionCaveat edition={result.edition} />
    </Notice>
  );
}

export function Warnings({ result }: { result: CheckResult | null }): ReactNode {
  if (!result?.warnings.length) return null;
  return (
    <Notice tone="caution" title="Warnings of the calculation">
      <Bullets items={result.warnings} />
    </Notice>
  );
}

export function VerdictTag({ verdict }: { verdict: Verdict | null }): ReactNode {
  return verdict ? <Tag tone={VERDICTS[verdict].tone}>{VERDICTS[verdict].title}</Tag> : "–";
}

export function FindingTag({ status, waivable }: Pick<Finding, "status" | "waivable">): ReactNode {
  if (status === "met") return <Tag tone="good">Met</Tag>;
  if (status === "not-assessed") return <Tag tone="plain">Not assessed</Tag>;
  return waivable ? <Tag tone="caution">Exceeded</Tag> : <Tag tone="bad">Exceeded, not waivable</Tag>;
}

const RECALCULATIONS: Readonly<Record<Recalculation["outcome"], { tone: Tone; title: string }>> = {
  agrees: { tone: "good", title: "The calculation agrees with the offer" },
  differs: { tone: "bad", title: "The calculation differs from the offer" },
  "not-run": { tone: "plain", title: "The calculation could not be compared with the offer" },
};

export function RecalculationNotice({
  recalculation: { outcome, revision, detail },
}: {
  recalculation: Recalculation;
}): ReactNode {
  return (
    <Notice {...RECALCULATIONS[outcome]}>
      Revision {revision}: {detail}
    </Notice>
  );
}
