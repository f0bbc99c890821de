import type { Command } from "commander";
import { bordersOption, editionOption } from "../check-options.ts";

export function register(program: Command): void {
  program
    .command("annex")
    .description("check a station and write its Annex; the exit code gives the verdict, as for check")
    .argument("<station>", "the station file")
    .requiredOption("--out <file>", "the file to write: .pdf, .xlsx, .json, .geojson or .kml")
    .addOption(editionOption())
    .addOption(bordersOption())
    .action(async (path, flags) => (await import("../run-annex.ts")).runAnnex(path, flags));
}
