import { stat, writeFile } from "node:fs/promises";
import { checkStation, type EditionId, explainExcess, InputError, planPower } from "@haps/core";
import { checkedSymbols, loadCheckInputs } from "./check-inputs.ts";
import type { CheckFlags } from "./check-options.ts";
import { EXIT } from "./exit-codes.ts";
import { remedyText } from "./remedy-text.ts";

interface RemedyFlags extends CheckFlags {
  readonly edition: EditionId;
  readonly spare?: string[];
  readonly out?: string;
}

const refuseOut = (message: string): InputError => new InputError([{ field: "--out", message }]);

async function checkOutPath(out: string, inputs: readonly string[]): Promise<void> {
  if (!/\.json$/i.test(out)) throw refuseOut("must end in .json");
  const target = await stat(out).catch(() => null);
  for (const input of inputs) {
    const { dev, ino } = await stat(input);
    if (target?.dev === dev && target.ino === ino) throw refuseOut(`would overwrite ${input}; name another file`);
  }
}

export async function runRemedy(path: string, flags: RemedyFlags): Promise<void> {
  const { edition, out } = flags;
  const spare = checkedSymbols("--spare", flags.spare ?? []);
  const { station, options } = await loadCheckInputs(path, flags);
  if (out !== undefined) await checkOutPath(out, flags.borders ? [path, flags.borders] : [path]);

  const result = checkStation(station, { ...options, edition });
  const explanation = explainExcess(station, result, options);
  const plan = planPower(station, { ...options, edition, spare });
  if (out !== undefined) {
    await writeFile(out, `${JSON.stringify(plan.station, null, 2)}\n`).catch(({ code }: NodeJS.ErrnoException) => {
      throw refuseOut(`${out} cannot be written (${code})`);
    });
  }
  process.exitCode = plan.achieved && plan.obstacles.length === 0 ? EXIT.ok : EXIT.negative;
  console.log(
    flags.json
      ? JSON.stringify({ result, explanation, plan }, null, 2)
      : remedyText(station, result, explanation, plan),
  );
}
