// Each host builds the pages in its own way, and only when something that they are built from has changed.
import { createHash } from "node:crypto";
// As a whole, because an installed copy loads this file on Node 20, which has no `globSync` to import by name.
import fs from "node:fs";
import { join } from "node:path";

export const PORTAL_DIR = import.meta.dirname;
const ROOT = join(PORTAL_DIR, "../..");

/** What a copy of the portal needs, besides a tsconfig.json, in order to be built. */
export const PORTAL_FILES = ["src", "package.json", "next.config.ts", "open-next.config.ts"];

/** `more` are the builder's own files, as patterns from the root of the checkout. */
export function buildInputsHash(...more: string[]): string {
  const { dependencies } = JSON.parse(fs.readFileSync(join(PORTAL_DIR, "package.json"), "utf8"));
  const packages = Object.keys(dependencies).flatMap((name) => /^@haps\/(.+)/.exec(name)?.[1] ?? []);
  const patterns = [
    "{pnpm-lock.yaml,tsconfig.base.json,apps/portal/tsconfig.json}",
    ...PORTAL_FILES.map((name) => `apps/portal/${name}{,/**}`),
    ...packages.map((name) => `packages/${name}/{package.json,src/**}`),
    ...more,
  ];
  return fs
    .globSync(patterns, { cwd: ROOT })
    .filter((path) => !/\.(test|fixture)\.ts$/.test(path) && fs.statSync(join(ROOT, path)).isFile())
    .sort()
    .reduce((hash, path) => hash.update(path).update(fs.readFileSync(join(ROOT, path))), createHash("sha256"))
    .digest("hex");
}
