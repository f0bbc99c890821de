// A user's own folder, outside the checkout, with the Node and npm that the system has.
import { execFile } from "node:child_process";
import { mkdir, writeFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../scratch.fixture.ts";

export const USERS_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_)|npm_config_(local_prefix|user_agent)|HAPS_|NODE_(ENV|PATH|COMPILE_CACHE)$|INIT_CWD$|VITEST)/i.test(
          name,
        ),
    ),
  ),
  PATH: (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
};

export async function run(cwd: string, program: string, ...args: string[]) {
  return (await promisify(execFile)(program, args, { cwd, env: USERS_ENV, maxBuffer: 2 ** 28 })).stdout;
}

export async function installed(folder: string, ...specs: string[]) {
  await mkdir(folder);
  await writeFile(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  await run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs);
  return folder;
}
