import type { Station, Surroundings } from "@haps/core";
import { useEffect, useRef, useState } from "react";
import { browserApi } from "#api/browser.ts";
import { failureOf } from "#form/failure.ts";
import type { Answer, Jobs } from "./jobs.ts";

export type Site = Pick<Station, "position" | "administration" | "country">;

let latest: { readonly key: string; readonly surroundings: Promise<Surroundings> } | undefined;

export function surroundingsOf({ position, administration, country }: Site): Promise<Surroundings> {
  const body = { position, administration, country };
  const key = JSON.stringify(body);
  if (latest?.key !== key) {
    latest = { key, surroundings: browserApi.getSurroundings({ body }) };
    latest.surroundings.catch(() => {
      latest = undefined;
    });
  }
  return latest.surroundings;
}

export interface Calculation<Output> {
  /** While `pending`, this is the answer to an earlier input. */
  readonly output: Output | null;
  readonly pending: boolean;
  readonly failure: string | null;
}

/** Runs a job in a web worker whenever its input changes. A job that is overtaken is stopped. */
export function useCalculation<Name extends keyof Jobs>(
  name: Name,
  site: Site | null,
  input: Parameters<Jobs[Name]>[0] | null,
): Calculation<ReturnType<Jobs[Name]>> {
  type Output = ReturnType<Jobs[Name]>;
  const order = site && input && JSON.stringify({ site, input });
  const idle = useRef<Worker | null>(null);
  const [ended, setEnded] = useState<{ order: string; output: Output | null; failure: string | null } | null>(null);

  useEffect(() => {
    if (!order) return;
    const { site, input } = JSON.parse(order);
    const worker = idle.current ?? new Worker(new URL("./worker.ts", import.meta.url));
    idle.current = null;
    let wanted = true;
    const end = ({ output = null, failure = null }: Answer): void => {
      if (wanted) setEnded({ order, output: output as Output | null, failure });
    };
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if (wanted) idle.current = worker;
      end(data);
    };
    worker.onerror = () => end({ failure: "The calculation could not be started. Reload the page." });
    surroundingsOf(site).then(
      (surroundings) => worker.postMessage({ name, input, surroundings }),
      (error: unknown) => end({ failure: failureOf(error).faults[0]?.message ?? "" }),
    );
    return () => {
      wanted = false;
      if (idle.current !== worker) worker.terminate();
    };
  }, [name, order]);

  useEffect(() => () => idle.current?.terminate(), []);

  if (!order) return { output: null, pending: false, failure: null };
  const pending = ended?.order !== order;
  return { output: ended?.output ?? null, pending, failure: pending ? null : (ended?.failure ?? null) };
}
