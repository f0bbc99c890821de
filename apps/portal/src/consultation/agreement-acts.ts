// The acts that answer an agreement already on record, by the last part of their page's path.
import type { StepType } from "./frame.tsx";

interface Act {
  readonly step: StepType;
  readonly route: "acceptConditions" | "declineConditions" | "withdraw" | "confirmLetter" | "disputeLetter";
  readonly title: string;
  readonly effect: string;
  readonly done: string;
}

export const AGREEMENT_ACTS = {
  accept: {
    step: "conditions-accepted",
    route: "acceptConditions",
    title: "Accept the conditions",
    effect: "They bind your administration from then on. The agreement counts only while the station keeps them.",
    done: "The conditions are accepted.",
  },
  decline: {
    step: "conditions-declined",
    route: "declineConditions",
    title: "Decline the conditions",
    effect: "There is then no agreement, and the other side is asked to decide again.",
    done: "The conditions are declined.",
  },
  withdraw: {
    step: "withdrawn",
    route: "withdraw",
    title: "Withdraw from the agreement",
    effect: "It ends at once and stays in the history. A notification that relied on it is flagged.",
    done: "The agreement is withdrawn.",
  },
  confirm: {
    step: "letter-confirmed",
    route: "confirmLetter",
    title: "Confirm the letter",
    effect: "It then counts as your administration's own agreement to the offer below.",
    done: "The letter is confirmed.",
  },
  dispute: {
    step: "letter-disputed",
    route: "disputeLetter",
    title: "Dispute the letter",
    effect: "It stops counting as an agreement at once.",
    done: "The letter is disputed.",
  },
} as const satisfies Record<string, Act>;
