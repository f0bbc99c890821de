import { zipSync } from "fflate";

/** Every entry bears one fixed date, so the same files give the same bytes in any time zone. */
export function zipFiles(files: Readonly<Record<string, Uint8Array>>): Uint8Array {
  return zipSync(files, { mtime: new Date(2000, 0, 1, 12) });
}
