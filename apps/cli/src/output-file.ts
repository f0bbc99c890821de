// The --out option of `annex` and `template`.
import { stat, writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { InputError } from "@haps/core";

const CAUSES: Readonly<Record<string, string>> = {
  EEXIST: "already exists; choose another name",
  EISDIR: "is a folder",
  ENOENT: "is in a folder that does not exist",
};

function refuseOutput(message: string): never {
  throw new InputError([{ field: "--out", message }]);
}

export function formatOf<const Format extends string>(path: string, formats: readonly Format[]): Format {
  const format = formats.find((each) => `.${each}` === extname(path).toLowerCase());
  return format ?? refuseOutput(`must end in one of ${formats.map((each) => `.${each}`).join(", ")}`);
}

/** Compares the files and not their names, which links and letter case can disguise. */
export async function refuseOverwritingInput(path: string, inputs: readonly (string | undefined)[]): Promise<void> {
  const [output, ...others] = await Promise.all(
    [path, ...inputs].map((each) => (each ? stat(each, { bigint: true }).catch(() => undefined) : undefined)),
  );
  if (output && others.some((input) => input?.ino === output.ino && input.dev === output.dev)) {
    refuseOutput(`${path} is an input of this command; choose another name`);
  }
}

export async function writeOutput(
  path: string,
  bytes: Uint8Array,
  { replace }: { readonly replace: boolean },
): Promise<void> {
  await writeFile(path, bytes, { flag: replace ? "w" : "wx" }).catch(({ code = "" }: NodeJS.ErrnoException) =>
    refuseOutput(`${path} ${CAUSES[code] ?? `cannot be written (${code})`}`),
  );
}
