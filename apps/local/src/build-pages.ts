// Builds the portal for production, when its sources have changed since the last build.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
// As a whole, because an installed copy loads this file on Node 20, which has no `glob` to import by name.
import files from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { tryLock } from "./lock.ts";

export const PORTAL_DIR = fileURLToPath(new URL("../../portal", import.meta.url));
const ROOT = join(PORTAL_DIR, "../..");
const STAMP = join(PORTAL_DIR, ".next/built-from");
const SOURCES = [
  "pnpm-lock.yaml",
  "apps/portal/{next.config.*,tsconfig.json}",
  "apps/portal/{src,public}/**/*.*",
  "packages/{api,borders,consultation,core,documents}/src/**/*.*",
];

async function sourcesHash(): Promise<string> {
  const hash = createHash("sha256");
  for (const path of (
    await Array.fromAsync(files.glob(SOURCES, { cwd: ROOT, exclude: ["**/*.test.ts", "**/*.fixture.ts"] }))
  ).sort()) {
    hash.update(path).update(await files.readFile(join(ROOT, path)).catch(() => ""));
  }
  return hash.digest("hex");
}

async function build(): Promise<void> {
  const wanted = await sourcesHash();
  if ((await files.readFile(STAMP, "utf8").catch(() => "")) === wanted) return;
  console.error("Building the portal. This takes a minute, the first time …");
  await files.rm(STAMP, { force: true });
  const next = createRequire(join(PORTAL_DIR, "package.json")).resolve("next/dist/bin/next");
  const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" } as const;
  const [status] = await once(
    spawn(process.execPath, [next, "build"], { cwd: PORTAL_DIR, env, stdio: ["ignore", 2, 2] }),
    "exit",
  );
  if (status !== 0) throw new Error("The portal could not be built. See above.");
  await files.writeFile(STAMP, wanted);
}

export async function buildPages(): Promise<void> {
  for (;;) {
    const release = await tryLock(join(PORTAL_DIR, "node_modules/.build-lock"));
    if (release) return build().finally(release);
    await sleep(500);
  }
}
