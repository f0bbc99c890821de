"use client";
import { type MouseEvent, type ReactNode, useEffect, useRef } from "react";

export const REVIEW_TITLE = "Check before you confirm";

interface Props {
  readonly title: string;
  readonly confirm: string;
  readonly busy: boolean;
  onConfirm(): void;
  onBack(): void;
  readonly children: ReactNode;
}

export function Review({ title, confirm, busy, onConfirm, onBack, children }: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  // This button can appear under the pointer, where the second half of a double click would press it unread.
  const confirmOnce = ({ detail }: MouseEvent): void => {
    if (detail <= 1) onConfirm();
  };
  return (
    <div className="review">
      <h2 tabIndex={-1} ref={heading}>
        {title}
      </h2>
      {children}
      <div className="actions">
        <button type="button" className="primary" aria-disabled={busy} onClick={confirmOnce}>
          {confirm}
        </button>
        <button type="button" disabled={busy} onClick={onBack}>
          Go back and change
        </button>
        <span role="status">{busy && "Sending…"}</span>
      </div>
    </div>
  );
}
