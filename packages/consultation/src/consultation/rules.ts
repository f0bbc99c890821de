// Who may take which step, and when. The portal applies these before it appends, and the verifier applies them again.
import { inputError } from "@haps/core";
import { dayOf, hasEnded } from "../calendar.ts";
import type { Actor, Attempt } from "../event.ts";
import { hashJson } from "../hash.ts";
import { IllegalStep, NotFound, NotPermitted } from "../rejections.ts";
import { CASEWORKERS, type Role, SIGNATORIES } from "../roles.ts";
import { beamNames } from "./elements.ts";
import { excessesOf, type Offer } from "./offer.ts";
import { needsAgreement, type Status, standingOf } from "./standing.ts";
import { type Consultation, type Side, sideOf } from "./state.ts";
import type { ConsultationStep, StepData } from "./steps.ts";

type StepType = ConsultationStep["type"];

interface Rule {
  readonly side: Side | "either";
  readonly roles: readonly (Role | "system")[];
  /** Every status, if left out. */
  readonly from?: readonly Status[];
}

const UNDECIDED: readonly Status[] = ["open", "reconfirm", "disputed", "withdrawn", "expired"];

export const STEP_RULES: Readonly<Record<StepType, Rule>> = {
  "consultation-opened": { side: "either", roles: CASEWORKERS },
  "offer-renewed": { side: "planning", roles: [...CASEWORKERS, "system"] },
  acknowledged: { side: "consulted", roles: CASEWORKERS },
  "data-requested": { side: "consulted", roles: CASEWORKERS },
  "data-furnished": { side: "planning", roles: CASEWORKERS },
  "message-sent": { side: "either", roles: CASEWORKERS },
  agreed: { side: "consulted", roles: SIGNATORIES, from: [...UNDECIDED, "recorded", "refused"] },
  refused: { side: "consulted", roles: SIGNATORIES, from: [...UNDECIDED, "recorded"] },
  "conditions-accepted": { side: "planning", roles: SIGNATORIES, from: ["conditional"] },
  "conditions-declined": { side: "planning", roles: SIGNATORIES, from: ["conditional"] },
  withdrawn: { side: "either", roles: SIGNATORIES },
  "letter-recorded": { side: "planning", roles: SIGNATORIES, from: UNDECIDED },
  "letter-confirmed": { side: "consulted", roles: SIGNATORIES, from: ["recorded"] },
  // An officer may dispute, because the addressee of a letter often has no signatory.
  "letter-disputed": { side: "consulted", roles: CASEWORKERS },
};

export function checkActor(offer: Offer, type: StepType, actor: Actor): void {
  const { side, roles } = STEP_RULES[type];
  const actorSide = actor.role === "system" ? "planning" : sideOf({ offer }, actor.administration);
  if (actorSide === null) throw new NotFound("consultation");
  if (side !== "either" && side !== actorSide) {
    throw new NotPermitted(`Only the ${side} administration, ${offer[side]}, may take this step.`);
  }
  if (!roles.includes(actor.role)) throw new NotPermitted(`This step needs the role ${roles.join(" or ")}.`);
}

function obstacleTo(state: Consultation, type: StepType, now: string): string | undefined {
  const { status } = standingOf(state, now);
  const { agreement } = state;
  if (STEP_RULES[type].from?.includes(status) === false) {
    return `This step is not possible while the consultation's status is "${status}".`;
  }
  const live = agreement !== null && !agreement.ended;
  if (type === "acknowledged" && state.acknowledgedAt) return "The consultation is already acknowledged.";
  if (type === "withdrawn" && !live) return "There is no agreement to withdraw.";
  if (type === "letter-disputed" && !(live && agreement.letter && !agreement.countersigned)) {
    return "There is no unconfirmed letter to dispute.";
  }
  if (type === "letter-recorded" && state.refusal) {
    return `${state.offer.consulted} has refused. Only its own signatory can put an agreement in the refusal's place.`;
  }
  return undefined;
}

/** The steps that `actor` could take now. */
export function possibleSteps(state: Consultation, actor: Actor, now: string): StepType[] {
  return (Object.keys(STEP_RULES) as StepType[]).filter((type) => {
    const { side, roles } = STEP_RULES[type];
    const mine = roles.includes(actor.role) && (side === "either" || side === sideOf(state, actor.administration));
    return mine && type !== "consultation-opened" && !obstacleTo(state, type, now);
  });
}

function checkAgreement({ offer }: Consultation, data: StepData<"agreed">, now: string): void {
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

function checkRequest({ offer }: Consultation, data: StepData<"data-requested">, now: string): void {
  if (data.elements.length + data.questions.length === 0)
    throw inputError("elements", "must name an element, unless you ask a question");
  if (hasEnded(data.dueOn, now)) throw inputError("dueOn", "must not be in the past");
  const known = new Set(beamNames(offer.general));
  data.beams?.forEach((beam, at) => {
    if (!known.has(beam)) throw inputError(`beams[${at}]`, `${JSON.stringify(beam)} is not a beam of this station`);
  });
}

function checkFurnishing(state: Consultation, data: StepData<"data-furnished">): void {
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

function checkLetter({ offer }: Consultation, { letter, endsOn }: StepData<"letter-recorded">, now: string): void {
  if (offer.members.length > 0)
    throw new IllegalStep("A letter cannot speak for a group. Take the members out of the offer first.");
  if (letter.signedOn > dayOf(now)) throw inputError("signedOn", "must not be in the future");
  if (hasEnded(endsOn, now)) throw inputError("endsOn", "must not be in the past");
}

function checkOffer(state: Consultation | null, { offer, offerHash }: StepData<"offer-renewed">): void {
  if (hashJson(offer) !== offerHash) throw new IllegalStep("The offer does not match its hash.");
  if (offer.planning === offer.consulted) throw inputError("administration", "must be another administration");
  if (!state) return;
  const same = (["stationId", "planning", "consulted"] as const).every((key) => offer[key] === state.offer[key]);
  if (!same || offer.revision < state.offer.revision)
    throw new IllegalStep("The offer does not follow the one before.");
}

/** Throws unless `attempt` may be the next event. */
export function admit(state: Consultation | null, attempt: Attempt<ConsultationStep>): void {
  if (attempt.type === "consultation-opened") {
    if (state) throw new IllegalStep("The consultation is already open.");
    checkActor(attempt.data.offer, attempt.type, attempt.actor);
    checkOffer(null, attempt.data);
    return;
  }
  if (!state) throw new NotFound("consultation");
  checkActor(state.offer, attempt.type, attempt.actor);
  const obstacle = obstacleTo(state, attempt.type, attempt.at);
  if (obstacle) throw new IllegalStep(obstacle);

  const { data } = attempt;
  if (attempt.type === "offer-renewed") checkOffer(state, attempt.data);
  else if ("offerHash" in data && data.offerHash !== state.offerHash) {
    throw new IllegalStep("That is not the current offer. Review the current one, and decide on its hash.");
  }
  if ("agreementHash" in data && data.agreementHash !== state.agreement?.given.eventHash) {
    throw new IllegalStep("That is not the current agreement. Review the current one first.");
  }
  if (attempt.type === "agreed") checkAgreement(state, attempt.data, attempt.at);
  if (attempt.type === "data-requested") checkRequest(state, attempt.data, attempt.at);
  if (attempt.type === "data-furnished") checkFurnishing(state, attempt.data);
  if (attempt.type === "letter-recorded") checkLetter(state, attempt.data, attempt.at);
}
