import { readFile } from "node:fs/promises";
import { InputError } from "@haps/core";

const CAUSES: Readonly<Record<string, string>> = { ENOENT: "does not exist", EISDIR: "is a folder" };

export function readArgumentFile(path: string, what: string): Promise<Uint8Array> {
  return readFile(path).catch(({ code = "" }: NodeJS.ErrnoException) => {
    throw new InputError([{ field: path, message: `the ${what} ${CAUSES[code] ?? `cannot be read (${code})`}` }]);
  });
}
