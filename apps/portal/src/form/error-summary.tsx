"use client";
import { type ReactNode, type RefObject, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { signInPath } from "#sign-in/return-path.ts";
import type { Failure } from "./failure.ts";
import { isWithin } from "./field-path.ts";

/** For a form that does not show all its fields at once. */
export interface FieldFinder {
  labelOf(field: string): string | undefined;
  reveal(field: string): void;
}

function controlFor(scope: HTMLElement | null, field: string): HTMLElement | undefined {
  const controls = [...(scope?.querySelectorAll<HTMLElement>("[data-field]") ?? [])];
  const nameOf = (control: HTMLElement): string => control.dataset.field ?? "";
  return (
    controls.find((control) => isWithin(field, nameOf(control))) ??
    controls.find((control) => isWithin(nameOf(control), field))
  );
}

interface Props {
  readonly failure: Failure;
  readonly scope: RefObject<HTMLElement | null>;
  readonly finder?: FieldFinder | undefined;
}

export function ErrorSummary({ failure, scope, finder }: Props): ReactNode {
  const summary = useRef<HTMLDivElement>(null);
  const [shownLabels, setShownLabels] = useState<readonly (string | undefined)[]>([]);
  useEffect(() => {
    setShownLabels(failure.faults.map(({ field }) => controlFor(scope.current, field)?.dataset.label));
    summary.current?.focus();
  }, [failure, scope]);

  function follow(field: string): void {
    flushSync(() => finder?.reveal(field));
    const control = controlFor(scope.current, field);
    control?.scrollIntoView({ block: "center" });
    control?.focus();
  }

  return (
    <div className="notice bad summary" role="alert" tabIndex={-1} ref={summary}>
      <strong className="notice-title">There is a problem</strong>
      <ul>
        {failure.faults.map(({ field, message }, at) => {
          const label = finder?.labelOf(field) ?? shownLabels[at];
          return (
            <li key={field + message}>
              {label ? (
                <button type="button" className="link" onClick={() => follow(field)}>
                  {label}: {message}
                </button>
              ) : (
                [field, message].filter(Boolean).join(": ")
              )}
            </li>
          );
        })}
      </ul>
      {failure.remedy === "sign-in" && (
        <p>
          <a href={signInPath(location.pathname + location.search)}>Sign in again</a>. What you typed is kept.
        </p>
      )}
      {failure.remedy === "reload" && (
        <p>
          <a href={location.pathname + location.search}>Reload to see how things stand</a>. What you typed is kept.
        </p>
      )}
    </div>
  );
}
