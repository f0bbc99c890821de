import { cp, mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { folderForTests } from "../folder.fixture.ts";
import { haps, startHost } from "../host.fixture.ts";
import { ROOT } from "../scratch.fixture.ts";
import { installed, run, USERS_ENV } from "./elsewhere.fixture.ts";

const scratch = await folderForTests();
const STATION = join(ROOT, "test/fixtures/reference-cases/quiet-interior/station.json");

async function fromPack() {
  const [{ filename }] = JSON.parse(await run(ROOT, "npm", "pack", "--json", "--pack-destination", scratch));
  return join(scratch, filename);
}

/** A repository of the working tree as it stands, which has nothing installed or built. */
async function fromGit() {
  const repository = join(scratch, "repository");
  await mkdir(repository);
  const list = async (...flags: string[]) =>
    (await run(ROOT, "git", "ls-files", "-z", ...flags)).split("\0").filter(Boolean);
  const deleted = await list("--deleted");
  for (const path of await list("--cached", "--others", "--exclude-standard")) {
    if (!deleted.includes(path)) await cp(join(ROOT, path), join(repository, path));
  }
  const git = (...args: string[]) =>
    run(
      repository,
      "git",
      "-c",
      "user.name=Test",
      "-c",
      "user.email=test@localhost",
      "-c",
      "commit.gpgsign=false",
      ...args,
    );
  await git("init", "--quiet");
  await git("add", "--all");
  await git("commit", "--quiet", "--message", "The working tree");
  return `git+file://${repository}`;
}

describe.each([
  ["npm pack", fromPack],
  ["a git URL", fromGit],
])("installed from %s", (name, source) => {
  test("check, annex, serve and verify work in an empty folder", { timeout: 1_800_000 }, async () => {
    const folder = await installed(join(scratch, name), await source());
    const command = join(folder, "node_modules/.bin/haps");

    expect(await run(folder, command, "check", STATION, "--json")).toBe(
      (await haps(["check", STATION, "--json"])).stdout,
    );
    await run(folder, command, "annex", STATION, "--out", "annex.pdf");
    expect((await readFile(join(folder, "annex.pdf"))).subarray(0, 5).toString()).toBe("%PDF-");

    const host = await startHost({ installed: { command, env: USERS_ENV } });
    try {
      const signIn = await host.demoSignIn({ administration: "I", role: "officer" });
      const italian = host.client("I", "officer");
      const [{ id }] = (await italian.listConsultations({ query: { status: "agreed" } })).items;
      const page = await fetch(`${host.origin}/consultations/${id}`, {
        headers: { cookie: signIn.headers.getSetCookie()[0].split(";")[0] },
      });
      const html = await page.text();
      expect([page.status, page.headers.get("x-frame-options"), page.headers.get("content-security-policy")]).toEqual([
        200,
        "DENY",
        expect.stringContaining("nonce-"),
      ]);
      expect(html).toContain("GALLURA-1");
      expect((await fetch(host.origin + /src="(\/_next\/static\/[^"]+)"/.exec(html)?.[1])).status).toBe(200);

      const certificate = await italian.orderConsultationDocument({ id, body: { format: "certificate" } });
      await vi.waitUntil(async () => (await italian.getDocument(certificate)).status === "done", {
        timeout: 120_000,
        interval: 200,
      });
      await writeFile(join(folder, "evidence.json"), JSON.stringify(await italian.getEvidence({ id })));
      expect(await run(folder, command, "verify", "evidence.json")).toMatch(/^Verified.*Revision 1: rerun\./s);
      expect(host.errors()).toBe("");
    } finally {
      await host.stop();
    }
  });
});
