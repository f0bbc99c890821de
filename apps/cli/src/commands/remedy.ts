import { type Command, Option } from "commander";
import { symbolList, withCheckOptions } from "../check-options.ts";

export function register(program: Command): void {
  withCheckOptions(program.command("remedy"))
    .description("explain each excess, and plan the power of each beam so that it goes")
    .addOption(new Option("--edition <edition>", "the text to apply").choices(["wrc-07", "wrc-23"]).default("wrc-07"))
    .option("--spare <symbols>", "avoid only the agreement of these administrations", symbolList)
    .option("--out <file>", "write the planned station to this JSON file")
    .action(async (path, flags) => (await import("../run-remedy.ts")).runRemedy(path, flags));
}
