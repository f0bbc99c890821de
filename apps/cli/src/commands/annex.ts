import { type Command, Option } from "commander";

export function register(program: Command): void {
  program
    .command("annex")
    .description("check a station and write its Annex; the exit code gives the verdict, as for check")
    .argument("<station>", "the station file")
    .requiredOption("--out <file>", "the file to write: .pdf, .xlsx, .json, .geojson or .kml")
    .addOption(new Option("--edition <edition>", "the text to apply").choices(["wrc-07", "wrc-23"]).default("wrc-07"))
    .option("--borders <file>", "GeoJSON borders to use in place of the default atlas")
    .action(async (path, flags) => (await import("../run-annex.ts")).runAnnex(path, flags));
}
