import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test, vi } from "vitest";
import { folderForTests } from "../folder.fixture.ts";
import { USERS_ENV } from "../packaging/elsewhere.fixture.ts";
import { freePort, ROOT } from "../scratch.fixture.ts";

const HAPS_DATA_DIR = await folderForTests();

test.each(["SIGTERM", "SIGKILL"] as const)(
  "npm start prints its address, and its host ends when npm gets %s",
  async (signal) => {
    const PORT = String(await freePort());
    const env = { ...USERS_ENV, PORT, HAPS_DATA_DIR, HAPS_PAGES: "off" };
    const npm = spawn("npm", ["start"], { cwd: ROOT, env, stdio: ["ignore", "pipe", "inherit"] });
    let printed = "";
    npm.stdout.on("data", (text) => {
      printed += text;
    });
    const health = () =>
      fetch(`http://localhost:${PORT}/api/health`).then(
        ({ status }) => status,
        () => "no answer",
      );
    try {
      await vi.waitUntil(() => printed.includes(`http://localhost:${PORT}`), { timeout: 200_000 });
      expect(await health()).toBe(200);
    } finally {
      npm.kill(signal);
    }
    // Its output closes only when every process that shares it has ended.
    await once(npm, "close");
    expect(await health()).toBe("no answer");
  },
);
