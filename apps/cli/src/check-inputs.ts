import { loadBorders } from "@haps/borders";
import { isAdministration, unknownSymbolMessage } from "@haps/borders/administrations";
import { type CheckOptions, InputError, inputError, type Station } from "@haps/core";
import type { CheckFlags } from "./check-options.ts";
import { loadStation } from "./station-file.ts";

export function checkedSymbols(option: string, symbols: readonly string[]): readonly string[] {
  const faults = symbols
    .filter((symbol) => !isAdministration(symbol))
    .map((symbol) => ({ field: option, message: unknownSymbolMessage(symbol) }));
  if (faults.length > 0) throw new InputError(faults);
  return symbols;
}

export async function loadCheckInputs(
  path: string,
  flags: CheckFlags & { readonly edition: string },
): Promise<{ station: Station; options: Omit<CheckOptions, "edition"> }> {
  if (flags.terminalsOnly && flags.edition === "wrc-07") {
    throw inputError("--terminals-only", "has no meaning under wrc-07; add --edition wrc-23");
  }
  const terminalsOnly = checkedSymbols("--terminals-only", flags.terminalsOnly ?? []).map((administration) => ({
    administration,
    record: "stated on the command line",
  }));
  const station = await loadStation(path);
  const surroundings = loadBorders(flags.borders).surroundingsOf(station);
  return { station, options: { surroundings, terminalsOnly, gapDb: flags.gap } };
}
