import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, realpath, rename, writeFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { inflate } from "@sparticuz/chromium";
import { chromium } from "playwright-core";
import { vi } from "vitest";
import { ROOT, removeFolder } from "../scratch.fixture.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
  "--no-pings",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

function installedChromium() {
  const named = process.env.CHROMIUM_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROMIUM_PATH names ${named}, which does not exist.`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  return named || folders.flatMap((folder) => NAMES.map((name) => join(folder, name))).find(existsSync);
}

/** The package brings the libraries and fonts that a bare system lacks. */
async function packagedChromium() {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("The browser tests need Chromium. Put it on PATH, or name it in CHROMIUM_PATH.");
  }
  const source = await realpath(join(ROOT, "test/node_modules/@sparticuz/chromium"));
  const { version } = JSON.parse(await readFile(join(source, "package.json"), "utf8"));
  const cache = join(ROOT, "test/node_modules/.cache");
  const home = join(cache, `chromium-${version}`);
  if (!existsSync(home)) {
    // Test files start side by side. Each unpacks on its own, and the first to finish supplies the folder.
    await mkdir(cache, { recursive: true });
    const unpacking = await mkdtemp(`${home}-`);
    vi.stubEnv("TMPDIR", unpacking);
    const archives = ["chromium.br", "al2023.tar.br", "fonts.tar.br", "swiftshader.tar.br"];
    await Promise.all(archives.map((name) => inflate(join(source, "bin", name)))).finally(vi.unstubAllEnvs);
    await writeFile(
      join(unpacking, "fonts.conf"),
      `<fontconfig><dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir><cachedir prefix="xdg">fontconfig</cachedir>
      <alias><family>system-ui</family><prefer><family>Open Sans</family></prefer></alias></fontconfig>`,
    );
    await rename(unpacking, home).catch(() => removeFolder(unpacking));
  }
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(home, "al2023/lib"),
    XDG_CACHE_HOME: home,
    FONTCONFIG_FILE: join(home, "fonts.conf"),
  };
  return { executablePath: join(home, "chromium"), env };
}

export async function launchChromium() {
  const executablePath = installedChromium();
  return chromium.launch({ args: QUIET, ...(executablePath ? { executablePath } : await packagedChromium()) });
}
