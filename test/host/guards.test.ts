import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile, rm, stat, writeFile } from "node:fs/promises";
import { request } from "node:http";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { haps, startHost } from "../host.fixture.ts";
import { freePort } from "../scratch.fixture.ts";

const host = await startHost({ env: { HAPS_PAGES: "off" } });
afterAll(() => host.stop());

const folder = (name: string) => join(host.dataDir, "..", name);
const serve = async (env: Record<string, string>) =>
  haps(["serve"], { PORT: String(await freePort()), HAPS_PAGES: "off", ...env });
const refused = (message: RegExp) => ({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
const BY_MAIL = { HAPS_SIGN_IN_BY_MAIL: "true", HAPS_SMTP_URL: "smtp://127.0.0.1:9" };
const addManager = (HAPS_DATA_DIR: string) =>
  haps(["add-manager", "SUI", "manager@sui.example", "--name", "Manager"], { HAPS_DATA_DIR });

/** fetch would not let these headers be set. */
async function statusWith(url: string, headers: Record<string, string>, method = "GET") {
  const [response] = await once(
    request(url, { method, headers, agent: false }).end(method === "POST" ? "{}" : undefined),
    "response",
  );
  response.resume();
  return response.statusCode;
}

describe("starting", () => {
  test("a second host on the same folder, or on a port in use, is told so, and the first goes on", async () => {
    expect(await serve({ HAPS_DATA_DIR: host.dataDir })).toEqual(
      refused(/^HAPS_DATA_DIR: .* is in use by another HAPS Consult/),
    );
    expect(await serve({ HAPS_DATA_DIR: folder("other"), PORT: host.settings.PORT })).toEqual(
      refused(/^PORT: \d+ is in use/),
    );
    expect(await host.client("SUI", "viewer").getHealth()).toEqual({ status: "ok" });
  });

  test.each([
    [{ PORT: "web" }, /^PORT: must be a whole number/],
    [{ HAPS_OIDC_ISSUER: "http://localhost:9" }, /^HAPS_OIDC_CLIENT_ID: is required/],
    [{ HAPS_SIGN_IN_BY_MAIL: "true" }, /^HAPS_SMTP_URL: is required/],
    [{ HAPS_HOST: "0.0.0.0" }, /^HAPS_HOST: must be loopback/],
    [{ HAPS_ORIGIN: "https://haps.example" }, /^HAPS_ORIGIN: must be loopback/],
    [{ ...BY_MAIL, HAPS_ORIGIN: "http://haps.example" }, /^HAPS_ORIGIN: must begin with https/],
  ])("refuses %o before it makes anything", async (env, message) => {
    expect(await serve({ HAPS_DATA_DIR: folder("unmade"), ...env })).toEqual(refused(message));
    expect(existsSync(folder("unmade"))).toBe(false);
  });
});

describe("a folder never changes sides", () => {
  test("real data is never served as a demo, even with its mark edited or deleted", async () => {
    const HAPS_DATA_DIR = folder("real");
    expect((await addManager(HAPS_DATA_DIR)).status).toBe(0);
    expect(await serve({ HAPS_DATA_DIR })).toEqual(refused(/holds real data, and no sign-in is configured/));
    const mark = join(HAPS_DATA_DIR, "installation.json");
    await writeFile(mark, (await readFile(mark, "utf8")).replace('"real"', '"demo"'));
    expect(await serve({ HAPS_DATA_DIR })).toEqual(refused(/never changes sides/));
    await rm(mark);
    expect(await serve({ HAPS_DATA_DIR })).toEqual(refused(/holds a database but no installation.json/));
  });

  test("a demo never takes real people", async () => {
    expect(await addManager(host.dataDir)).toEqual(refused(/is a demo/));
    expect(await serve({ HAPS_DATA_DIR: folder("other"), ...BY_MAIL })).toEqual(refused(/is a demo/));
  });

  test("a real installation has no demo door, and takes a manager while it runs", async () => {
    const real = await startHost({
      env: { HAPS_PAGES: "off", HAPS_SIGN_IN_BY_MAIL: "true", HAPS_SMTP_URL: `smtp://127.0.0.1:${await freePort()}` },
    });
    try {
      await real.addManager({ administration: "F", email: "manager@f.example", name: "Manager" });
      expect(await real.client("F", "manager").getInstallation()).toMatchObject({ demo: false, demoAccounts: [] });
      const response = await real.demoSignIn({ administration: "F", role: "manager" });
      expect([response.status, response.headers.get("set-cookie"), real.tokens]).toEqual([404, null, {}]);
    } finally {
      await real.stop();
    }
  });
});

describe("a demo", () => {
  const signIn = (headers: Record<string, string>, next = "/stations") =>
    host.demoSignIn({ administration: "F", role: "viewer", next }, headers);

  test("answers neither a proxy nor a foreign name for this machine", async () => {
    const health = `${host.origin}/api/health`;
    expect([
      await statusWith(health, {}),
      await statusWith(health, { host: "rebound.example" }),
      await statusWith(health, { "x-forwarded-for": "127.0.0.2" }),
    ]).toEqual([200, 403, 403]);
  });

  test("signs in from its own pages only, and returns only to them", async () => {
    expect((await signIn({ origin: "https://elsewhere.example" })).status).toBe(403);
    expect((await signIn({ origin: host.origin })).headers.get("location")).toBe(`${host.origin}/stations`);
    expect((await signIn({ origin: host.origin }, "//elsewhere.example")).headers.get("location")).toBe("/");
  });
});

test("the embedded database is on loopback, and answers only a caller that can read the data folder, never a web page", async () => {
  const accessFile = join(host.dataDir, "database-access.json");
  const { endpoint, accessKeyId } = JSON.parse(await readFile(accessFile, "utf8"));
  expect([
    new URL(endpoint).hostname,
    (await stat(accessFile)).mode & 0o077,
    (await stat(host.dataDir)).mode & 0o077,
  ]).toEqual(["127.0.0.1", 0, 0]);
  const listTables = (key: string, more = {}) =>
    statusWith(
      endpoint,
      {
        "content-type": "application/x-amz-json-1.0",
        "x-amz-target": "DynamoDB_20120810.ListTables",
        "x-amz-date": "20260101T000000Z",
        authorization: `AWS4-HMAC-SHA256 Credential=${key}/20260101/local/dynamodb/aws4_request, SignedHeaders=host, Signature=0`,
        ...more,
      },
      "POST",
    );
  expect([
    await listTables(accessKeyId),
    await listTables("guess"),
    await listTables(accessKeyId, { origin: host.origin }),
  ]).toEqual([200, 403, 403]);
});

test("an oversized body is refused as it arrives", async () => {
  const response = await fetch(`${host.origin}/api/v1/stations`, { method: "POST", body: new Uint8Array(12_000_000) });
  expect(await response.json()).toMatchObject({ status: 413, detail: expect.stringContaining("4 MB") });
});
