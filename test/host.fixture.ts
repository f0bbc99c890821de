// The real one-machine host, in a process of its own.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { createClient } from "@haps/api";
import { CLI, freePort, removeFolder, scratchFolder } from "./scratch.fixture.ts";

type Env = Record<string, string>;

/** An installed copy of the command, to run in place of the checkout's. */
interface Installed {
  command: string;
  env: Env;
}

function launch(args: string[], env: Env, installed?: Installed) {
  const inherited = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(HAPS_|NODE_ENV$)/.test(name)),
  );
  const [program, ...before] = installed ? [installed.command] : [process.execPath, CLI];
  const child = spawn(program, [...before, ...args], {
    env: { ...(installed?.env ?? inherited), ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  return { child, output };
}

export async function haps(args: string[], env: Env = {}) {
  const { child, output } = launch(args, env);
  const [status] = await once(child, "close");
  return { status: status as number, ...output };
}

export interface HostOptions {
  env?: Env;
  installed?: Installed;
  /** Makes it a real installation. `env` must then configure a way to sign in. */
  firstManager?: { administration: string; email: string; name: string };
}

export async function startHost({ env = {}, installed, firstManager }: HostOptions = {}) {
  const scratch = await scratchFolder();
  const settings = {
    PORT: String(await freePort()),
    HAPS_DATA_DIR: join(scratch, "data"),
    ...(!installed && { HAPS_PAGES: "prebuilt" }),
    ...env,
  };
  const origin = `http://localhost:${settings.PORT}`;
  const addManager = async ({ administration, email, name }: NonNullable<HostOptions["firstManager"]>) => {
    const { status, stderr } = await haps(["add-manager", administration, email, "--name", name], settings);
    if (status !== 0) throw new Error(stderr);
  };
  if (firstManager) await addManager(firstManager);

  let running: ReturnType<typeof launch>;
  const start = () => {
    running = launch(["serve"], settings, installed);
    const { child, output } = running;
    return new Promise<void>((resolve, reject) => {
      child.stdout.on("data", () => output.stdout.includes(origin) && resolve());
      child.on("close", () => reject(new Error(`The host ended before it was ready.\n${output.stderr}`)));
    });
  };
  const end = async (signal: NodeJS.Signals = "SIGTERM") => {
    const child: ChildProcess = running.child;
    if (child.exitCode !== null || child.signalCode !== null) return;
    child.kill(signal);
    await once(child, "close");
  };
  await start();

  const tokens: Record<string, Record<string, string>> = await readFile(
    join(settings.HAPS_DATA_DIR, "demo-tokens.json"),
    "utf8",
  ).then(JSON.parse, () => ({}));
  return {
    origin,
    dataDir: settings.HAPS_DATA_DIR,
    settings,
    tokens,
    addManager,
    start,
    end,
    errors: () => running.output.stderr,
    /** Posts the demo's sign-in form, by default as the portal's own page would. */
    demoSignIn: (form: Record<string, string>, headers: Record<string, string> = { origin }) =>
      fetch(`${origin}/demo/sign-in`, { method: "POST", body: new URLSearchParams(form), headers, redirect: "manual" }),
    client: (administration: string, role: string) =>
      createClient({ origin, headers: { authorization: `Bearer ${tokens[administration]?.[role]}` } }),
    restart: (signal?: NodeJS.Signals) => end(signal).then(start),
    stop: () => end().then(() => removeFolder(scratch)),
  };
}

export type TestHost = Awaited<ReturnType<typeof startHost>>;
