import { nameOf } from "@haps/borders/administrations";
import { type Excess, excessesOf, type Offer, partiesOf } from "../consultation/offer.ts";
import { needsAgreement, type Status } from "../consultation/standing.ts";
import type { Conditions } from "../consultation/steps.ts";
import type { Actor } from "../event.ts";

export { nameOf };

export const STATUS_TITLES: Readonly<Record<Status, string>> = {
  open: "Awaiting a decision",
  conditional: "Conditions proposed",
  "above-ceiling": "Agreed, but above the ceiling",
  recorded: "Letter recorded by one side",
  agreed: "Agreed",
  reconfirm: "Needs reconfirmation",
  refused: "Refused",
  disputed: "Letter disputed",
  withdrawn: "Agreement withdrawn",
  expired: "Agreement expired",
};

const LISTS = new Intl.ListFormat("en-GB");

export function listOf(items: readonly string[]): string {
  return LISTS.format(items);
}

export function actorInWords({ name, role, administration }: Actor): string {
  return administration === null ? name : `${name}, ${role} of ${nameOf(administration)},`;
}

function excessInWords({ rule, excessDb, distanceKm }: Excess): string {
  return excessDb === null
    ? `use within ${distanceKm} km under rule ${rule}`
    : `up to ${excessDb.toFixed(2)} dB above the limit of rule ${rule}`;
}

/** What an offer asks of one administration. */
export function askedOf(offer: Offer, symbol: string): string {
  const asked = excessesOf(offer, symbol)?.filter(needsAgreement).map(excessInWords) ?? [];
  return `${asked.length > 0 ? listOf(asked) : "no excess"} over ${nameOf(symbol)}`;
}

export function offerInWords(offer: Offer): string {
  const bands = listOf(offer.frequencies.map(({ lowMHz, highMHz }) => `${lowMHz}–${highMHz} MHz`));
  const asked = partiesOf(offer).map((symbol) => askedOf(offer, symbol));
  return `revision ${offer.revision} of “${offer.general["A.1"].name}” under ${offer.edition}, in ${bands}, with ${asked.join("; ")}`;
}

export function conditionsInWords({ ceilings, endsOn, text }: Conditions): string {
  return [
    ...ceilings.map(
      ({ administration, rule, excessDb }) =>
        `at most ${excessDb} dB above the limit of rule ${rule} over ${nameOf(administration)}`,
    ),
    ...(endsOn ? [`until the end of ${endsOn} (UTC)`] : []),
    ...(text ? [`“${text}”`] : []),
  ].join("; ");
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
