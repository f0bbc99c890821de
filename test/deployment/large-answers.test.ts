// What exceeds Lambda's payload limit, which the stand-in for Lambda enforces.
import { randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { API_LIMITS, createClient, uploadFile } from "@haps/api";
import { hashBytes, TEXT_LIMITS, verifyEvidence } from "@haps/consultation";
import { afterAll, afterEach, expect, test } from "vitest";
import { launchChromium } from "../browser/chromium.fixture.ts";
import { startDeployment } from "./deployment.fixture.ts";
import { consultingOn, signatoryOf } from "./visitor.fixture.ts";

const deployment = await startDeployment();
const { aws } = deployment;
afterAll(deployment.stop);
afterEach(() => expect(aws.denied()).toEqual([]));

const { swiss, french, consultation } = await consultingOn(deployment);
const [largest, bytes] = [API_LIMITS.fileBytes, 5_000_000].map((length) =>
  Buffer.concat([Buffer.from("<script>alert(1)</script>"), randomBytes(length)], length),
);
const hash = hashBytes(bytes);
const path = () => `/api/v1/consultations/${consultation.id}/attachments/${hash}`;

test("a file of the largest size goes up in parts, and comes down to a script with a token", async () => {
  const attachments = [
    await uploadFile(swiss.api, "Étude.html", largest),
    await uploadFile(swiss.api, "Summary.html", bytes),
  ];
  await swiss.api.sendMessage({ id: consultation.id, body: { text: "Our study.", attachments } });
  const { token } = await french.api.issueToken({ body: { label: "Script" } });
  const script = createClient({ origin: deployment.url, headers: { authorization: `Bearer ${token}` } });
  const received = await script.downloadAttachment({ id: consultation.id, hash: hashBytes(largest) });
  expect(received).toMatchObject({ fileName: "Étude.html", mediaType: "application/octet-stream" });
  expect(largest.equals(received.bytes)).toBe(true);
});

test("a large answer cannot render, lasts a minute, and is not to be had by its hash", async () => {
  const response = await french.open(path());
  await response.body.cancel();
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "cache-control": "no-store",
    "content-disposition": expect.stringMatching(/^attachment;/),
    "content-security-policy": expect.stringContaining("sandbox"),
    "x-content-type-options": "nosniff",
  });
  expect(response.url).not.toContain(hash);
  const german = await signatoryOf(deployment, "D");
  expect((await german.open(path())).status).toBe(404);
  expect((await fetch(response.url.replace(/\w{64}$/, hash))).status).toBe(403);

  deployment.clock.edgeAheadMs = 62_000;
  expect((await fetch(response.url)).status).toBe(410);
  expect((await fetch(response.url.replace(/\/\d{10}-/, "/9999999999-"))).status).toBe(403);
  deployment.clock.edgeAheadMs = 0;
});

test("it reaches a browser, whose page runs on the static files under its own policy", async () => {
  await using browser = await launchChromium();
  const context = await browser.newContext();
  await context.addCookies(
    [...french.cookies].map(([name, value]) => ({ name, value, domain: "127.0.0.1", path: "/", secure: true })),
  );
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  const faults: string[] = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.goto(`${deployment.url}/consultations/${consultation.id}/messages`);
  await page.waitForFunction(() => "next" in window);
  expect(await page.evaluate(async (url) => (await (await fetch(url)).blob()).size, path())).toBe(bytes.length);
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator(`a[href="${path()}"]`).click()]);
  expect(hashBytes(await readFile(await download.path()))).toBe(hash);
  expect(faults).toEqual([]);
});

test("evidence, which is JSON, verifies when it comes that way", async () => {
  const questions = Array(20).fill("界".repeat(TEXT_LIMITS.passage));
  for (let count = 0; count < 11; count += 1) await french.api.requestData({ ...consultation, body: { questions } });
  const response = await french.open(`/api/v1/consultations/${consultation.id}/evidence`);
  expect(response.url).toContain("/_answers/");
  expect(await verifyEvidence(await response.json())).toMatchObject({ verified: true });
});
