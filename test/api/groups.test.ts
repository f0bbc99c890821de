import { afterEach, expect, test } from "vitest";
import { refusal, statusOf } from "../installation.fixture.ts";
import { consulting } from "../scenes.fixture.ts";
import { worldForFile } from "./world.fixture.ts";

const world = await worldForFile();
const italian = world.as("I", "signatory");
const revoke = (id: string, withdrawAgreements: boolean) =>
  italian.revokeMandate({ id, body: { reason: "We decide ourselves.", withdrawAgreements } });

afterEach(async () => {
  for (const { id, inForce } of (await italian.getAdministration()).mandates) if (inForce) await revoke(id, false);
});

async function group(endsOn?: string) {
  const { id: mandateId } = await italian.grantMandate({ body: { representative: "F", endsOn } });
  const scene = await consulting(world, { powerDbwMHz: 12 });
  expect((await scene.read()).groupCandidates).toEqual(["I"]);
  await world.as("SUI").setGroup({ id: scene.id, body: { members: ["I"] } });
  return { ...scene, mandateId, missing: async () => (await scene.view()).readiness.missing };
}

test("nobody is put in a group without a mandate of their own", async () => {
  const scene = await consulting(world, { powerDbwMHz: 12 });
  await italian.grantMandate({ body: { representative: "D" } });
  expect((await refusal(world.as("SUI").setGroup({ id: scene.id, body: { members: ["I"] } }))).errors?.[0].field).toBe(
    "members[0]",
  );
  await scene.agree();
  expect((await scene.view()).readiness.missing).toContain("I");
});

test("a mandate alone does not stretch an agreement to its giver", async () => {
  await italian.grantMandate({ body: { representative: "F" } });
  const scene = await consulting(world, { powerDbwMHz: 12 });
  await scene.agree({ carryOver: true });
  await world.as("SUI").setGroup({ id: scene.id, body: { members: ["I"] } });
  expect(await scene.status()).toBe("reconfirm");
  expect((await scene.view()).readiness.missing).toContain("I");
});

test("the decision names each mandate and each member's own excess, and fills A.5", async () => {
  const scene = await group();
  await scene.agree();
  expect(await scene.missing()).not.toContain("I");
  expect((await scene.view()).readiness.agreements).toMatchObject([
    { administration: "F", representedBy: null },
    { administration: "I", representedBy: "F", mandateId: scene.mandateId },
  ]);
  const { events } = await world.as("F").getEvidence({ id: scene.id });
  expect(events.at(-1).data.members).toMatchObject([
    { administration: "I", mandate: { id: scene.mandateId }, excesses: [{ rule: "1.1", status: "exceeded" }] },
  ]);

  const [{ uses }] = (await italian.getAdministration()).mandates;
  expect(uses[0].sentence).toContain("over Italy (I)");
  expect(uses[0].sentence).not.toContain("over France");
  expect(await statusOf(italian.getConsultation({ id: scene.id }))).toBe(404);
});

test("a mandate revoked before the decision takes the member out of the offer", async () => {
  const scene = await group();
  const { offerHash } = await scene.read();
  await revoke(scene.mandateId, false);
  expect(
    await statusOf(world.as("F", "signatory").decide({ id: scene.id, body: { decision: "agree", offerHash } })),
  ).toBe(409);
  await scene.agree();
  expect(await scene.missing()).toContain("I");
});

test("so does one that has run out", async () => {
  const scene = await group(world.today(1));
  await world.pass(2);
  await scene.agree();
  expect(await scene.missing()).toContain("I");
});

test("what was signed outlives the mandate, unless the member withdraws from it", async () => {
  const scene = await group();
  await scene.agree();
  await revoke(scene.mandateId, false);
  expect(await scene.read()).toMatchObject({ status: "agreed", mandates: [{ administration: "I", state: "ended" }] });
  expect(await scene.missing()).not.toContain("I");
  await revoke(scene.mandateId, true);
  expect(await scene.missing()).toContain("I");
  expect(await scene.missing()).not.toContain("F");
  expect((await world.as("SUI").listNotifications()).items[0].title).toContain("Italy (I) revoked its mandate");
});

test("only a living mandate carries an agreement over to another revision", async () => {
  const scene = await group();
  await scene.agree({ carryOver: true });
  await scene.revise({ powerDbwMHz: 11.5 });
  expect(await scene.missing()).not.toContain("I");
  await revoke(scene.mandateId, false);
  expect(await scene.missing()).toContain("I");
});

test("a member's own refusal stands above its representative's agreement", async () => {
  const scene = await group();
  await scene.agree();
  await (await scene.consult("I")).refuse();
  expect(await scene.missing()).toContain("I");
});
