import {
  attachmentsOf,
  type ConsultationStep,
  consultationStream,
  type NoteStep,
  notesStream,
  stampOf,
} from "@haps/consultation";
import { execute } from "../execute.ts";
import { storeAttachment } from "../files/uploads.ts";
import { listSlice } from "../paging.ts";
import { found } from "../read-streams.ts";
import type { Answer, Call } from "../use-case.ts";
import { type InConsultation, takeStep } from "./take-step.ts";

export function acknowledge(call: Call<"acknowledge">): Answer<"acknowledge"> {
  return takeStep(call, "acknowledged", () => ({}));
}

export async function sendMessage(call: Call<"sendMessage">): Answer<"sendMessage"> {
  const attachments: Awaited<ReturnType<typeof storeAttachment>>[] = [];
  // One at a time, so that only one large file is in memory.
  for (const [at, file] of call.body.attachments.entries())
    attachments.push(await storeAttachment(call, file, `attachments[${at}]`));
  return takeStep(call, "message-sent", () => ({ text: call.body.text, attachments }));
}

/** A hash gives access only if this consultation's stream names it. */
export async function downloadAttachment({
  services,
  params,
}: Call<"downloadAttachment">): Answer<"downloadAttachment"> {
  const events = await services.log.read<ConsultationStep>(consultationStream(params.id));
  const { name, hash } = found(
    attachmentsOf(events).find((each) => each.hash === params.hash),
    "attachment",
  );
  return { bytes: await services.blobs.get(hash), fileName: name, mediaType: "application/octet-stream" };
}

export async function addToNotes(call: InConsultation, step: NoteStep): Answer<"addNote"> {
  const { event } = await execute<NoteStep>(
    call.services,
    notesStream(call.params.id, call.caller.administration),
    call,
    () => step,
  );
  return { eventHash: found(event, "note").hash };
}

export function addNote(call: Call<"addNote">): Answer<"addNote"> {
  return addToNotes(call, { type: "note-added", data: call.body });
}

export async function listNotes({ services, caller, params, query }: Call<"listNotes">): Answer<"listNotes"> {
  const events = await services.log.read<NoteStep>(notesStream(params.id, caller.administration));
  const notes = events.map((event) => ({
    ...stampOf(event),
    text: event.type === "note-added" ? event.data.text : `Reran the calculation on revision ${event.data.revision}.`,
  }));
  return listSlice(notes, query);
}
