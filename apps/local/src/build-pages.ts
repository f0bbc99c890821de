// Builds the portal for production, when its sources have changed since the last build.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { buildInputsHash, PORTAL_DIR } from "@haps/portal/build-inputs";
import { tryLock } from "./lock.ts";

export { PORTAL_DIR };

const STAMP = join(PORTAL_DIR, ".next/built-from");

async function build(): Promise<void> {
  const wanted = buildInputsHash();
  if ((await readFile(STAMP, "utf8").catch(() => "")) === wanted) return;
  console.error("Building the portal. This takes a minute, the first time …");
  await rm(STAMP, { force: true });
  const next = createRequire(join(PORTAL_DIR, "package.json")).resolve("next/dist/bin/next");
  const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" } as const;
  const [status] = await once(
    spawn(process.execPath, [next, "build"], { cwd: PORTAL_DIR, env, stdio: ["ignore", 2, 2] }),
    "exit",
  );
  if (status !== 0) throw new Error("The portal could not be built. See above.");
  await writeFile(STAMP, wanted);
}

export async function buildPages(): Promise<void> {
  for (;;) {
    const release = await tryLock(join(PORTAL_DIR, "node_modules/.build-lock"));
    if (release) return build().finally(release);
    await sleep(500);
  }
}
