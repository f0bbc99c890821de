import { resolve } from "node:path";
import { InputError } from "@haps/core";

/** npm moves to the root first, but a path that the operator types starts from where they stood. */
export const typedPath = (path: string): string => resolve(process.env.INIT_CWD ?? "", path);

/** Bad input ends with its message and status 2. Any other failure keeps its stack trace. */
export async function runCommand(command: (args: string[]) => Promise<string>): Promise<void> {
  try {
    console.log(await command(process.argv.slice(2)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}
