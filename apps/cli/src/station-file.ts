import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { InputError, type Station } from "@haps/core";
import { readStationFile } from "@haps/documents/reading";

const CAUSES: Readonly<Record<string, string>> = { ENOENT: "does not exist", EISDIR: "is a folder" };

/** Reads the STATION argument. The reader's notes go to standard error. */
export async function loadStation(path: string): Promise<Station> {
  const bytes = await readFile(path).catch(({ code = "" }: NodeJS.ErrnoException) => {
    throw new InputError([{ field: path, message: `the station file ${CAUSES[code] ?? `cannot be read (${code})`}` }]);
  });
  const { station, notes } = await readStationFile(bytes, basename(path));
  for (const note of notes) console.error(`Note: ${note}`);
  return station;
}
