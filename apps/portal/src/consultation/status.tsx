import type { Presence } from "@haps/api";
import { nameOf, STATUS_TITLES, type Status } from "@haps/consultation";
import type { ReactNode } from "react";
import { Notice, Tag, type Tone } from "#page/notice.tsx";

const TONES: Readonly<Record<Status, Tone>> = {
  open: "plain",
  conditional: "caution",
  "above-ceiling": "caution",
  recorded: "caution",
  agreed: "good",
  reconfirm: "caution",
  refused: "bad",
  disputed: "bad",
  withdrawn: "bad",
  expired: "bad",
};

export function StatusTag({ status }: { status: Status }): ReactNode {
  return <Tag tone={TONES[status]}>{STATUS_TITLES[status]}</Tag>;
}

export function AbsenceWarning({
  presence: { administration, onPortal, hasSignatory },
}: {
  presence: Presence;
}): ReactNode {
  if (hasSignatory) return null;
  const name = nameOf(administration);
  return (
    <Notice
      tone="caution"
      title={onPortal ? `${name} has no signatory on the portal` : `Nobody is on the portal for ${name}`}
    >
      {onPortal
        ? "Its staff can see the consultation, but nobody can decide here."
        : "No mail goes out, so write to them yourselves."}{" "}
      If they agree by letter, your signatory can record it.
    </Notice>
  );
}
