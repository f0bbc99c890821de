import { type ConsultationView, pathOf } from "@haps/api";
import { type Agreement, type Attachment, type Conditions, nameOf } from "@haps/consultation";
import { signed } from "@haps/documents/notation";
import type { ReactNode } from "react";
import { Passage, Signed } from "#page/records.tsx";
import { Fact, Facts } from "#page/table.tsx";

export function AttachmentLink({ id, file: { name, hash, sizeBytes } }: { id: string; file: Attachment }): ReactNode {
  return (
    <a href={pathOf("downloadAttachment", { id, hash })}>
      <bdi>{name}</bdi> ({Math.ceil(sizeBytes / 1000)} kB)
    </a>
  );
}

export function TermFacts({ conditions, carryOver }: { conditions: Conditions | null; carryOver: boolean }): ReactNode {
  return (
    <>
      {conditions?.ceilings.map(({ administration, rule, excessDb }) => (
        <Fact key={administration + rule} label="Ceiling">
          At most {signed(excessDb)} dB above the limit of rule {rule} over {nameOf(administration)}
        </Fact>
      ))}
      {conditions?.text && (
        <Fact label="Condition in words">
          <Passage text={conditions.text} />
        </Fact>
      )}
      <Fact label="End">
        {conditions?.endsOn
          ? `At the end of ${conditions.endsOn} (UTC)`
          : "No end date. It holds until it is withdrawn."}
      </Fact>
      <Fact label="Later revisions">
        {carryOver ? "It carries over to a revision that stays within every term." : "Each needs a new decision."}
      </Fact>
    </>
  );
}

const ENDINGS = {
  withdrawn: "Withdrawn",
  declined: "Conditions declined",
  disputed: "Disputed",
  refused: "Refused",
} as const;
const MANDATE_STATES = {
  "in-force": "Its mandate is in force.",
  ended: "Its mandate has ended since.",
  withdrawn: "It has withdrawn.",
} as const;

export function AgreementFacts({ view, agreement }: { view: ConsultationView; agreement: Agreement }): ReactNode {
  const { given, letter, remark, countersigned, ended, offer } = agreement;
  return (
    <Facts>
      <Fact label={letter ? "Letter recorded by" : "Given by"}>
        <Signed stamp={given} />, on revision {offer.revision}
      </Fact>
      {letter && (
        <Fact label="Letter">
          <bdi>{letter.reference}</bdi>, signed on {letter.signedOn}: <AttachmentLink id={view.id} file={letter.file} />
        </Fact>
      )}
      <TermFacts {...agreement} />
      {remark && (
        <Fact label="Remark">
          <Passage text={remark} />
        </Fact>
      )}
      {countersigned && (
        <Fact label={letter ? "Confirmed by" : "Conditions accepted by"}>
          <Signed stamp={countersigned} />
        </Fact>
      )}
      {view.mandates.map(({ administration, state }) => (
        <Fact key={administration} label={`For ${nameOf(administration)}`}>
          {MANDATE_STATES[state]}
        </Fact>
      ))}
      {ended && (
        <Fact label={`${ENDINGS[ended.how]} by`}>
          <Signed stamp={ended} />
          <Passage text={ended.reason} />
        </Fact>
      )}
      <Fact label="Receipt">
        <code>{given.eventHash}</code>
      </Fact>
    </Facts>
  );
}
