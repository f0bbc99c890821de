import { InputError, type Station } from "@haps/core";
import { readStation } from "../typed-values/index.ts";

export { readStation };
export const READING_LIMITS = { fileBytes: 5_000_000 } as const;

export async function readStationFile(
  bytes: Uint8Array,
  fileName: string,
): Promise<{ station: Station; notes: string[] }> {
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new InputError([{ field: "", message: `${fileName} is not valid JSON` }]);
  }
  return { station: readStation(value), notes: [] };
}
