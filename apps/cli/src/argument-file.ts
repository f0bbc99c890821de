import { readFile } from "node:fs/promises";
import { fileCause, inputError } from "@haps/core";

export function readArgumentFile(path: string, what: string): Promise<Uint8Array> {
  return readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw inputError(path, `the ${what} ${fileCause(error, "read")}`);
  });
}
