import type { Command } from "commander";
import { editionOption, withCheckOptions } from "../check-options.ts";

export function register(program: Command): void {
  withCheckOptions(program.command("check"))
    .description("check a station against the Resolution")
    .addOption(editionOption("both"))
    .action(async (path, flags) => (await import("../run-check.ts")).runCheck(path, flags));
}
