#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { registerCommands } from "./commands/index.ts";
import { EXIT } from "./exit-codes.ts";

// A reader that stops early, such as `head`, must not change the exit code or cause a stack trace.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    process.exitCode = EXIT.badInput;
    if (stream === process.stdout) console.error(`haps: the answer could not be written: ${error.message}`);
  });
}

const program = new Command("haps")
  .description("Check a high altitude platform station against ITU Resolution 221.")
  .showHelpAfterError("Run with --help for usage.")
  .exitOverride();
registerCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
  } else {
    // By name, so that --help need not load the core.
    const isInputError = error instanceof Error && error.name === "InputError";
    console.error(isInputError ? error.message : error);
    process.exitCode = isInputError ? EXIT.badInput : EXIT.fault;
  }
}
