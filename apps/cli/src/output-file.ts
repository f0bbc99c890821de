// The --out option of `annex`, `remedy` and `template`.

import { stat, writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { fileCause, inputError } from "@haps/core";

function refuseOutput(message: string): never {
  throw inputError("--out", message);
}

export function formatOf<const Format extends string>(path: string, formats: readonly Format[]): Format {
  const format = formats.find((each) => `.${each}` === extname(path).toLowerCase());
  return (
    format ??
    refuseOutput(`must end in ${formats.length > 1 ? "one of " : ""}${formats.map((each) => `.${each}`).join(", ")}`)
  );
}

/** Compares the files and not their names, which links and letter case can disguise. */
export async function refuseOverwritingInput(path: string, inputs: readonly (string | undefined)[]): Promise<void> {
  const [output, ...others] = await Promise.all(
    [path, ...inputs].map((each) => (each ? stat(each, { bigint: true }).catch(() => undefined) : undefined)),
  );
  if (output && others.some((input) => input?.ino === output.ino && input.dev === output.dev)) {
    refuseOutput(`would overwrite ${path}, which is an input of this command; choose another name`);
  }
}

export async function writeOutput(
  path: string,
  content: Uint8Array | string,
  { replace }: { readonly replace: boolean },
): Promise<void> {
  await writeFile(path, content, { flag: replace ? "w" : "wx" }).catch((error: NodeJS.ErrnoException) =>
    refuseOutput(`${path} ${fileCause(error, "written")}`),
  );
}
