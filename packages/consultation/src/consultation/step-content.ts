// What the data of each step must satisfy. rules.ts says who may take it, and when.
import { inputError } from "@haps/core";
import { dayOf, hasEnded } from "../calendar.ts";
import { hashJson } from "../hash.ts";
import { IllegalStep, NotFound } from "../rejections.ts";
import { beamNames } from "./elements.ts";
import { excessesOf } from "./offer.ts";
import { needsAgreement } from "./standing.ts";
import type { Consultation } from "./state.ts";
import type { StepData } from "./steps.ts";

export function checkAgreement({ offer }: Consultation, data: StepData<"agreed">, now: string): void {
  const { conditions } = data;
  if (hashJson(data.members) !== hashJson(offer.members)) throw new IllegalStep("The group is not that of the offer.");
  if (!conditions) return;
  if (hasEnded(conditions.endsOn, now)) throw inputError("conditions.endsOn", "must not be in the past");
  if (data.carryOver && conditions.text !== null) {
    throw inputError(
      "carryOver",
      "cannot go with a condition in words: only a person can judge whether a revision keeps it",
    );
  }
  conditions.ceilings.forEach(({ administration, rule, excessDb }, at) => {
    const offered = excessesOf(offer, administration)?.find((each) => each.rule === rule && needsAgreement(each));
    const field = `conditions.ceilings[${at}]`;
    if (typeof offered?.excessDb !== "number") {
      throw inputError(`${field}.rule`, `must be a pfd limit that the offer exceeds over ${administration}`);
    }
    if (excessDb < 0 || excessDb >= offered.excessDb) {
      throw inputError(`${field}.excessDb`, `must be at least 0 and below the ${offered.excessDb} dB of the offer`);
    }
  });
}

export function checkRequest({ offer }: Consultation, data: StepData<"data-requested">, now: string): void {
  if (data.elements.length + data.questions.length === 0)
    throw inputError("elements", "must name an element, unless you ask a question");
  if (hasEnded(data.dueOn, now)) throw inputError("dueOn", "must not be in the past");
  const known = new Set(beamNames(offer.general));
  data.beams?.forEach((beam, at) => {
    if (!known.has(beam)) throw inputError(`beams[${at}]`, `${JSON.stringify(beam)} is not a beam of this station`);
  });
}

export function checkFurnishing(state: Consultation, data: StepData<"data-furnished">): void {
  if (data.revision !== state.offer.revision) throw new IllegalStep("The station has been revised since.");
  const request = state.requests.find(({ id }) => id === data.requestId);
  if (data.requestId !== null && !request) throw new NotFound("request");
  if (request?.completedAt) throw new IllegalStep("This request has been answered in full.");
  data.replies.forEach(({ question }, at) => {
    if (request?.questions[question]?.reply !== null)
      throw inputError(`replies[${at}].question`, "is not an open question of this request");
  });
  if (Object.keys(data.disclosure).length + data.replies.length === 0) {
    throw inputError(
      request?.owed.length === 0 ? "replies" : "elements",
      "must not be empty: there is nothing else to furnish",
    );
  }
}

export function checkLetter(
  { offer }: Consultation,
  { letter, endsOn }: StepData<"letter-recorded">,
  now: string,
): void {
  if (offer.members.length > 0)
    throw new IllegalStep("A letter cannot speak for a group. Take the members out of the offer first.");
  if (letter.signedOn > dayOf(now)) throw inputError("signedOn", "must not be in the future");
  if (hasEnded(endsOn, now)) throw inputError("endsOn", "must not be in the past");
}

export function checkOffer(state: Consultation | null, { offer, offerHash }: StepData<"offer-renewed">): void {
  if (hashJson(offer) !== offerHash) throw new IllegalStep("The offer does not match its hash.");
  if (offer.planning === offer.consulted) throw inputError("administration", "must be another administration");
  if (!state) return;
  const same = (["stationId", "planning", "consulted"] as const).every((key) => offer[key] === state.offer[key]);
  if (!same || offer.revision < state.offer.revision)
    throw new IllegalStep("The offer does not follow the one before.");
}
