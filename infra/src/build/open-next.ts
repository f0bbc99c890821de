// OpenNext builds a copy of the portal, so that a host which serves apps/portal/.next meanwhile is not disturbed.

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildInputsHash, PORTAL_DIR, PORTAL_FILES } from "@haps/portal/build-inputs";
import { ROOT } from "../paths.ts";

/** Inside the portal's folder, from where its packages resolve. */
const PORTAL_COPY = "apps/portal/aws-build";

/** Gives OpenNext's output folder, and builds it only if a source has changed. */
export function buildWithOpenNext(): string {
  const copy = join(ROOT, PORTAL_COPY);
  const output = join(copy, ".open-next");
  const stamp = join(output, `built-from-${buildInputsHash("infra/src/build/open-next.ts")}`);
  if (existsSync(stamp)) return output;

  console.error("Building the portal with OpenNext …");
  // .next stays, for Next's own cache.
  for (const name of [...PORTAL_FILES, ".open-next"]) rmSync(join(copy, name), { recursive: true, force: true });
  for (const name of PORTAL_FILES) cpSync(join(PORTAL_DIR, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, "tsconfig.json"), JSON.stringify({ extends: "../tsconfig.json", include: ["src"] }));
  // Nothing of the caller's settings or credentials may be built in.
  const { PATH, HOME, TMPDIR } = process.env;
  const env = { PATH, HOME, TMPDIR, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" } as const;
  const openNext = fileURLToPath(import.meta.resolve("@opennextjs/aws/index.js"));
  execFileSync(process.execPath, [openNext, "build"], { cwd: copy, env, stdio: ["ignore", 2, 2] });
  writeFileSync(stamp, "");
  return output;
}
