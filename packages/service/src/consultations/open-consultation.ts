import * as domain from "@haps/consultation";
import { InputError, inputError } from "@haps/core";
import { absenceWarnings } from "../administration/presence.ts";
import { execute } from "../execute.ts";
import { readAdministration, readExamination, readFiling } from "../read-streams.ts";
import type { Answer, Call, Context } from "../use-case.ts";
import { mandatesTo, offerData, renewal, requireCurrentOffer } from "./offers.ts";
import { readCurrent, takeStep } from "./take-step.ts";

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

export async function setGroup(call: Call<"setGroup">): Answer<"setGroup"> {
  const { services, params, body } = call;
  await readCurrent(services, params.id);
  return takeStep(call, "offer-renewed", async (state, now) => {
    const { examination } = await requireCurrentOffer(services, state, now);
    const { consulted, planning } = state.offer;
    const mandates = await mandatesTo(services, consulted, body.members, now);
    const faults = body.members.flatMap((symbol, at) =>
      mandates.has(symbol) && symbol !== planning
        ? []
        : [
            {
              field: `members[${at}]`,
              message: `must be a third administration that has given ${consulted} a mandate`,
            },
          ],
    );
    if (faults.length > 0) throw new InputError(faults);
    const step = renewal(state, examination, mandates, now);
    if (step?.type !== "offer-renewed") throw new domain.IllegalStep("The offer is already for this group.");
    return step.data;
  });
}
