// What was typed and not yet sent stays in the browser, apart for each person and administration.
import { useEffect, useState } from "react";
import { useAuthor } from "./author.tsx";

const PREFIX = "haps-draft:";

interface Stored<Values> {
  readonly values: Values;
  /** Outlives a reload, so that sending again after a lost answer acts once. */
  readonly attempt: string;
}

export interface Draft<Values> extends Stored<Values> {
  /** False until the page's script has run and any kept text is back. */
  readonly ready: boolean;
  readonly restored: boolean;
  /** The browser would not keep it. */
  readonly unsaved: boolean;
  change(next: (values: Values) => Values): void;
  /** Forgets what is kept, and starts a new attempt from `values`. */
  restart(values: Values): void;
}

export function forgetDrafts(): void {
  for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) localStorage.removeItem(key);
}

function recall<Values>(key: string): Stored<Values> | null {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}

function keep<Values>(key: string, draft: Stored<Values> | null): boolean {
  const withoutFiles = (_: string, value: unknown): unknown =>
    Array.isArray(value) && value[0] instanceof File ? [] : value;
  try {
    if (draft) localStorage.setItem(key, JSON.stringify(draft, withoutFiles));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

export function useDraft<Values extends object>(name: string, initial: Values): Draft<Values> {
  const author = useAuthor();
  const key = author && `${PREFIX}${author.administration}:${author.id}:${name}`;
  const [state, setState] = useState({ values: initial, attempt: "", restored: false, changed: false });
  const [unsaved, setUnsaved] = useState(false);
  const { values, attempt, restored, changed } = state;

  useEffect(() => {
    const kept = key ? recall<Values>(key) : null;
    setState((before) => ({
      values: { ...before.values, ...kept?.values },
      attempt: kept?.attempt ?? crypto.randomUUID(),
      restored: kept !== null,
      changed: false,
    }));
  }, [key]);

  useEffect(() => {
    if (key && changed) setUnsaved(!keep(key, { values, attempt }));
  }, [key, changed, values, attempt]);

  return {
    values,
    attempt,
    restored,
    unsaved,
    ready: attempt !== "",
    change: (next) => setState((before) => ({ ...before, values: next(before.values), changed: true })),
    restart(fresh) {
      if (key) keep(key, null);
      setState({ values: fresh, attempt: crypto.randomUUID(), restored: false, changed: false });
    },
  };
}
