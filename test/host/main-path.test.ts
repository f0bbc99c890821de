// The main job through the documented routes alone, as a script would do it, on the real host.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { haps, startHost } from "../host.fixture.ts";
import { referenceStation } from "../scratch.fixture.ts";
import { startSmtp } from "../smtp.fixture.ts";

const smtp = await startSmtp();
const host = await startHost({ env: { HAPS_PAGES: "off", HAPS_SMTP_URL: smtp.url } });
afterAll(() => Promise.all([host.stop(), smtp.stop()]));

async function call(who: string, path: string, body?: unknown) {
  const [administration, role] = who.split(" ");
  const response = await fetch(`${host.origin}/api/v1${path}`, {
    method: body ? "POST" : "GET",
    headers: { authorization: `Bearer ${host.tokens[administration][role]}`, "content-type": "application/json" },
    body: body ? JSON.stringify(body) : undefined,
  });
  return { code: response.status, ...(await response.json()) };
}

test("file, consult, furnish, agree and verify, across a restart", async () => {
  const station = await referenceStation("geneva-seven-beams");
  const { id: stationId, ...filing } = await call("SUI officer", "/stations", { station });
  expect(filing).toEqual({ code: 201, revision: 1 });
  const read = () => call("SUI officer", `/stations/${stationId}`);
  await vi.waitUntil(async () => (await read()).run.status === "done", { timeout: 120_000 });
  expect(await read()).toMatchObject({
    station,
    run: { result: { verdict: "agreement-required" } },
    readiness: { ready: false, missing: ["F"] },
  });

  const { id } = await call("SUI officer", `/stations/${stationId}/consultations`, { administration: "F" });
  const consultation = `/consultations/${id}`;
  expect((await call("F officer", "/notifications")).items[0].consultationId).toBe(id);
  expect((await smtp.mailTo("signatory@f.example", /LEMAN-1/)).text).toContain(host.origin + consultation);
  expect(Object.keys((await call("F officer", consultation)).furnished).sort()).toEqual([
    "A.1",
    "A.2",
    "A.3",
    "A.4",
    "C.1",
    "D",
  ]);

  const request = await call("F officer", `${consultation}/data-requests`, { elements: ["B.1.a", "B.1.b", "C.2"] });
  expect((await call("SUI officer", `${consultation}/data-requests/${request.id}/answer`, {})).code).toBe(200);
  await host.restart();
  const { furnished, offerHash } = await call("F signatory", consultation);
  expect(furnished["C.2"][0]).toEqual({ beam: "C", assignments: station.beams[0].assignments });

  const decision = { decision: "agree", offerHash };
  expect((await call("F officer", `${consultation}/decisions`, decision)).code).toBe(403);
  expect((await call("SUI signatory", `${consultation}/decisions`, decision)).code).toBe(403);
  expect((await call("D signatory", `${consultation}/decisions`, decision)).code).toBe(404);
  expect(await call("F signatory", `${consultation}/decisions`, decision)).toMatchObject({
    code: 200,
    status: "agreed",
  });
  await host.restart("SIGKILL");
  expect((await read()).readiness).toMatchObject({ ready: true, missing: [] });

  const trail = await call("SUI viewer", `${consultation}/trail`);
  expect(trail.items.map(({ type }) => type)).toEqual([
    "consultation-opened",
    "data-requested",
    "data-furnished",
    "agreed",
  ]);
  expect(await call("F viewer", `${consultation}/trail`)).toEqual(trail);
  for (const path of ["/stations", "/consultations", "/notifications", "/tasks"])
    expect((await call("D officer", path)).items).toEqual([]);
  for (const path of [`/stations/${stationId}`, consultation, `${consultation}/evidence`])
    expect((await call("D officer", path)).code).toBe(404);

  const receipt = (await smtp.mailTo("signatory@sui.example", /agreed to “LEMAN-1”/)).text ?? "";
  const pins = /haps verify EVIDENCE (.*)/.exec(receipt)?.[1].split(" ") ?? [];
  const { code: _code, ...evidence } = await call("F viewer", `${consultation}/evidence`);
  const file = join(host.dataDir, "../evidence.json");
  await writeFile(file, JSON.stringify(evidence));
  const verified = await haps(["verify", file, ...pins]);
  expect(verified).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/signatory of France \(F\), agreed to revision 1/),
  });
  expect(verified.stdout).toContain("Revision 1: rerun.");
  expect(verified.stdout).toContain("(pinned)");
  expect(host.errors()).toBe("");
});

test("the demo begins with consultations in different states", async () => {
  const { items } = await call("I viewer", "/consultations");
  expect(items.map(({ status }) => status).sort()).toEqual(["agreed", "conditional", "refused"]);
  expect((await call("F officer", "/tasks")).items).toContainEqual(
    expect.objectContaining({ title: "Furnish the data requested", subject: "DOUBS-1" }),
  );
});
