// Who may take which step, and when. The portal applies these before it appends, and the verifier applies them again.

import type { Actor, Attempt } from "../event.ts";
import { IllegalStep, NotFound, NotPermitted } from "../rejections.ts";
import { CASEWORKERS, type Role, SIGNATORIES } from "../roles.ts";
import type { Offer } from "./offer.ts";
import { type Status, standingOf } from "./standing.ts";
import { type Consultation, type Side, sideOf } from "./state.ts";
import { checkAgreement, checkFurnishing, checkLetter, checkOffer, checkRequest } from "./step-content.ts";
import type { ConsultationStep } from "./steps.ts";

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
