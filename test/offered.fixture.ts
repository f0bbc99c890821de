// Every name that a program can be written against: the packages' exports, the routes, and the command's flags.
import { globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROUTES } from "@haps/api";
import { Command } from "commander";
import { registerCommands } from "../apps/cli/src/commands/index.ts";
import { ROOT } from "./scratch.fixture.ts";

export async function offeredNames() {
  const names: Record<string, string[]> = {};
  for (const path of globSync("packages/*/package.json", { cwd: ROOT }).sort()) {
    const { name, exports } = JSON.parse(readFileSync(join(ROOT, path), "utf8"));
    for (const [entry, file] of Object.entries<string>(exports))
      names[name + entry.slice(1)] = Object.keys(await import(join(ROOT, dirname(path), file))).sort();
  }
  names.routes = Object.entries(ROUTES).map(([name, { method, path }]) => `${name} ${method} ${path}`);
  const program = new Command();
  registerCommands(program);
  for (const command of program.commands) names[`haps ${command.name()}`] = command.options.map(({ flags }) => flags);
  return names;
}

if (import.meta.main) console.log(JSON.stringify(await offeredNames(), null, 2));
