import type { Notification } from "@haps/api";
import { deriveId, type LoggedEvent } from "@haps/consultation";
import type { Row } from "@haps/store";
import { enqueue } from "../jobs/queue.ts";
import { searchText } from "../paging.ts";
import { deskOf, PROJECTIONS } from "../partitions.ts";
import type { Services } from "../services.ts";

export interface Notice extends Omit<Notification, "read" | "delivery"> {
  readonly administration: string;
  /** Whoever caused it needs no telling. */
  readonly actorId: string | null;
  /** The one person it concerns, if it is not for the whole administration. */
  readonly personId?: string;
  /** The operating agency that may see it too. */
  readonly agency?: string;
  readonly receipt?: { readonly hash: string; readonly key: string };
}

/** Sorts by time, and is the same whenever the same cause is acted on again. */
export function noticeId(at: string, ...cause: readonly (string | number)[]): string {
  return `${at}_${deriveId(...cause)}`;
}

export function noticeOf(
  event: LoggedEvent,
  administration: string,
  content: Omit<Notice, "id" | "at" | "administration" | "actorId">,
): Notice {
  // Another administration's member is nobody here, even if the same person serves both.
  const actorId = event.actor.administration === administration ? event.actor.id : null;
  return { id: noticeId(event.at, event.hash, content.link), at: event.at, administration, actorId, ...content };
}

export function inboxRows(notice: Notice): Row<Notice>[] {
  const desks = [
    deskOf(notice.administration),
    ...(notice.agency ? [deskOf(notice.administration, notice.agency)] : []),
  ];
  const search = searchText([notice.title, notice.text], { topic: notice.topic });
  return desks.map((desk) => ({ partition: PROJECTIONS.inbox(desk), key: notice.id, value: notice, search }));
}

export function mailNotice(services: Services, notice: Notice): Promise<void> {
  const { administration } = notice;
  return enqueue(services, deriveId("notice", administration, notice.id), { kind: "notice", administration, notice });
}
