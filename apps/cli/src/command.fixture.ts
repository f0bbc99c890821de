import { spawnSync } from "node:child_process";
import { CLI } from "../../../test/scratch.fixture.ts";

/** Runs the real command, as from a shell in that folder. */
export const hapsIn =
  (cwd) =>
  (...args) =>
    spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8" });
