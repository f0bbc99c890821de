import type { Command } from "commander";
import { register as check } from "./check.ts";
import { register as remedy } from "./remedy.ts";

export function registerCommands(program: Command): void {
  check(program);
  remedy(program);
}
