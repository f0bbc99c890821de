import { spawnSync } from "node:child_process";

const STEPS: readonly (readonly [title: string, program: string, ...args: string[]])[] = [
  ["Lint", "biome", "ci", "--error-on-warnings"],
  ["Unused code", "knip"],
  ["Types", "tsc", "--project", "tsconfig.json"],
  ["Types of the portal", "tsc", "--project", "apps/portal"],
  ["Tests", "vitest", "run", ...process.argv.slice(2)],
];

for (const [title, program, ...args] of STEPS) {
  console.log(`\n== ${title}`);
  const { status, error } = spawnSync(program, args, { stdio: "inherit" });
  if (status !== 0) {
    console.error(`${title} failed. ${error?.message ?? ""}`);
    process.exit(1);
  }
}
