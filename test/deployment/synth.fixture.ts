import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../scratch.fixture.ts";

/** `npm run synth`, with no AWS setting or credential at hand. */
export function setup() {
  const { PATH, HOME, TMPDIR } = process.env;
  const env = { PATH, HOME, TMPDIR, AWS_EC2_METADATA_DISABLED: "true" };
  execFileSync(process.execPath, [join(ROOT, "infra/src/synth.ts")], { env, stdio: ["ignore", 2, 2] });
}
