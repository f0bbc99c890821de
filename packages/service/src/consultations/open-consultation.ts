import * as domain from "@haps/consultation";
import { inputError } from "@haps/core";
import { absenceWarnings } from "../administration/presence.ts";
import { execute } from "../execute.ts";
import { readAdministration, readExamination, readFiling } from "../read-streams.ts";
import type { Answer, Call, Context } from "../use-case.ts";
import { offerData } from "./offers.ts";

async function open(
  context: Context,
  stationId: string,
  { administration, decideBy, revision }: Call<"openConsultation">["body"],
): Promise<string> {
  const { services, actor } = context;
  const id = domain.consultationIdOf(stationId, administration);
  await execute<domain.ConsultationStep>(services, domain.consultationStream(id), context, async (events, at) => {
    if (events.length > 0) return null;
    if (domain.hasEnded(decideBy, at)) throw inputError("decideBy", "must not be in the past");
    const examination = await readExamination(services, await readFiling(services, stationId));
    domain.checkRevision(examination.revision, revision);
    const data = offerData(
      examination,
      domain.makeOffer(examination, administration),
      decideBy ?? domain.decisionDueDate(at),
    );
    const step = { type: "consultation-opened", data: { ...data, acknowledgeBy: domain.shortDueDate(at) } } as const;
    domain.admit(null, { ...step, actor, at });
    return step;
  });
  return id;
}

export async function openConsultation(call: Call<"openConsultation">): Answer<"openConsultation"> {
  const id = await open(call, call.params.id, call.body);
  return { id, warnings: absenceWarnings(await readAdministration(call.services, call.body.administration)) };
}

export async function consultOnAnnouncement(call: Call<"consultOnAnnouncement">): Answer<"consultOnAnnouncement"> {
  return { id: await open(call, call.params.id, { administration: call.caller.administration }) };
}
