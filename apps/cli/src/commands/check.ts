import { type Command, Option } from "commander";
import { withCheckOptions } from "../check-options.ts";

export function register(program: Command): void {
  withCheckOptions(program.command("check"))
    .description("check a station against the Resolution")
    .addOption(
      new Option("--edition <edition>", "the text to apply").choices(["wrc-07", "wrc-23", "both"]).default("wrc-07"),
    )
    .action(async (path, flags) => (await import("../run-check.ts")).runCheck(path, flags));
}
