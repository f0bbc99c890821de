import { attachmentsOf, type ConsultationStep, consultationStream } from "@haps/consultation";
import { storeAttachment } from "../files/uploads.ts";
import { found } from "../read-streams.ts";
import type { Answer, Call } from "../use-case.ts";
import { takeStep } from "./take-step.ts";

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
