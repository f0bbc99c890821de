// OpenNext builds a copy of the portal, so that a host which serves apps/portal/.next meanwhile is not disturbed.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ROOT } from "../paths.ts";

/** Inside the portal's folder, from where its packages resolve. */
const PORTAL_COPY = "apps/portal/aws-build";
const COPIED = ["src", "public", "package.json", "next.config.ts", "open-next.config.ts"];

function fingerprint(): string {
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, "apps/portal/package.json"), "utf8"));
  const packages = Object.keys(dependencies).flatMap((name) => /^@haps\/(.+)/.exec(name)?.[1] ?? []);
  const patterns = [
    "{pnpm-lock.yaml,tsconfig.base.json,apps/portal/tsconfig.json,infra/src/build/open-next.ts}",
    ...COPIED.map((name) => `apps/portal/${name}{,/**}`),
    ...packages.map((name) => `packages/${name}/{package.json,src/**}`),
  ];
  const files = globSync(patterns, { cwd: ROOT })
    .filter((path) => !/\.(test|fixture)\.ts$/.test(path) && statSync(join(ROOT, path)).isFile())
    .sort();
  return files
    .reduce((hash, path) => hash.update(path).update(readFileSync(join(ROOT, path))), createHash("sha256"))
    .digest("hex");
}

/** Gives OpenNext's output folder, and builds it only if a source has changed. */
export function buildWithOpenNext(): string {
  const copy = join(ROOT, PORTAL_COPY);
  const output = join(copy, ".open-next");
  const stamp = join(output, `built-from-${fingerprint()}`);
  if (existsSync(stamp)) return output;

  console.error("Building the portal with OpenNext …");
  // .next stays, for Next's own cache.
  for (const name of [...COPIED, ".open-next"]) rmSync(join(copy, name), { recursive: true, force: true });
  for (const name of COPIED) {
    const source = join(copy, "..", name);
    if (existsSync(source)) cpSync(source, join(copy, name), { recursive: true });
  }
  writeFileSync(join(copy, "tsconfig.json"), JSON.stringify({ extends: "../tsconfig.json", include: ["src"] }));
  // Nothing of the caller's settings or credentials may be built in.
  const { PATH, HOME, TMPDIR } = process.env;
  const env = { PATH, HOME, TMPDIR, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" } as const;
  const openNext = fileURLToPath(import.meta.resolve("@opennextjs/aws/index.js"));
  execFileSync(process.execPath, [openNext, "build"], { cwd: copy, env, stdio: ["ignore", 2, 2] });
  writeFileSync(stamp, "");
  return output;
}
