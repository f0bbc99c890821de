import type { Presence } from "@haps/api";
import { type Administration, hasSignatory, hasStaff, nameOf } from "@haps/consultation";

export function presenceOf(administration: Administration): Presence {
  return {
    administration: administration.symbol,
    onPortal: hasStaff(administration),
    hasSignatory: hasSignatory(administration),
  };
}

export function absenceWarnings(administration: Administration): string[] {
  const name = nameOf(administration.symbol);
  if (!hasStaff(administration))
    return [`${name} has no users on this portal, so nobody there was notified. Write to it by letter.`];
  return hasSignatory(administration) ? [] : [`${name} has no signatory on this portal, so it cannot decide here yet.`];
}
