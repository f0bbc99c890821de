import type { Preferences } from "@haps/api";
import type { Membership } from "../identity/sessions.ts";
import { RECORDS } from "../partitions.ts";
import type { Services } from "../services.ts";

const KEY = "preferences";
/** A run usually ends while its officer is still looking at the page. */
const DEFAULTS: Preferences = { tasks: true, reminders: true, messages: true, announcements: true, runs: false };

export async function preferencesOf({ records }: Services, person: Membership): Promise<Preferences> {
  return { ...DEFAULTS, ...(await records.get<Preferences>(RECORDS.person(person), KEY)) };
}

export function savePreferences({ records }: Services, person: Membership, value: Preferences): Promise<void> {
  return records.put({ partition: RECORDS.person(person), key: KEY, value });
}
