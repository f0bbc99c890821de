"use client";
import type { RunView } from "@haps/api";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import { browserApi, pollUntil } from "#api/browser.ts";
import { failureOf } from "#form/failure.ts";
import { ActionButton } from "#form/form.tsx";
import { Bullets, Notice } from "#page/notice.tsx";

const hasEnded = ({ status }: RunView): boolean => status === "done" || status === "failed";

function Progress({ id, first }: { id: string; first: RunView }): ReactNode {
  const router = useRouter();
  const [run, setRun] = useState(first);
  const [isOutOfTouch, setOutOfTouch] = useState(false);
  useEffect(() => {
    let watching = true;
    pollUntil(async () => {
      try {
        const view = await browserApi.getStation({ id });
        setRun(view.run);
        setOutOfTouch(false);
        if (hasEnded(view.run)) router.refresh();
      } catch (error) {
        if (failureOf(error).remedy === "sign-in") location.reload();
        setOutOfTouch(true);
      }
      // It goes on until the refreshed page has taken this notice away.
      return watching ? undefined : true;
    });
    return () => {
      watching = false;
    };
  }, [id, router]);

  return (
    <Notice
      title={run.status === "queued" ? "The compliance run is waiting to start" : "The compliance run is under way"}
    >
      <progress aria-label="Progress of the run" value={run.progress} />
      <p role="status">
        {isOutOfTouch
          ? "The portal is not answering. This page keeps trying."
          : "You can leave this page: the run goes on."}
      </p>
    </Notice>
  );
}

interface Props {
  readonly id: string;
  readonly run: RunView;
  readonly outdated: readonly string[];
  readonly mayRerun: boolean;
  readonly draft: boolean;
}

export function RunState({ id, run, outdated, mayRerun, draft }: Props): ReactNode {
  if (!hasEnded(run)) return <Progress id={id} first={run} />;
  const failed = run.status === "failed";
  if (!failed && outdated.length === 0) return null;
  return (
    <Notice
      tone={failed ? "bad" : "caution"}
      title={failed ? "The compliance run failed" : "A new run could give another result"}
    >
      {failed ? <p>{run.reason}</p> : <Bullets items={outdated} />}
      {mayRerun && !draft && <p>If the offer comes out differently, every open consultation gets the new one.</p>}
      {mayRerun && (
        <ActionButton
          label="Run it again"
          send={async (api) => {
            await api.rerunStation({ id, body: {} });
            return { to: `/stations/${id}` };
          }}
        />
      )}
    </Notice>
  );
}
