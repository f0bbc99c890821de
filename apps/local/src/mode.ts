// The data itself says whether it is a demo's, so that the mark travels with every copy and backup.

import type { Store } from "@haps/store";
import type { Mode } from "./data-folder.ts";

const PLACE = { partition: "installation", key: "mode" } as const;

export function markMode({ records }: Store, mode: Mode): Promise<void> {
  return records.put({ ...PLACE, value: mode });
}

export function modeOf({ records }: Store): Promise<Mode | undefined> {
  return records.get(PLACE.partition, PLACE.key);
}
