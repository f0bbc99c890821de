// npm runs this before `npm pack`, and when it installs from a git URL. It also runs on any install inside the checkout,
// where there is nothing to build.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { join, relative } from "node:path";
import { environment, node, root, setUp } from "./set-up.mjs";

const { npm_command: command = "", npm_config_user_agent: agent = "", INIT_CWD: from = root } = process.env;
const packing = ["pack", "publish"].includes(command);
const installingElsewhere = agent.startsWith("npm/") && relative(root, realpathSync(from)).startsWith("..");

if (packing || installingElsewhere) {
  setUp({ workspace: true });
  const build = spawnSync(node, [join(root, "apps/cli/src/build/build.ts")], {
    env: environment,
    stdio: ["ignore", 2, 2],
  });
  process.exit(build.status ?? 1);
}
