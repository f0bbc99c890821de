import { smtpSender } from "@haps/service/smtp";
import { afterEach, expect, test } from "vitest";
import { startInstallation, type TestInstallation } from "../installation.fixture.ts";
import { consulting, filed } from "../scenes.fixture.ts";
import { freePort } from "../scratch.fixture.ts";
import { startSmtp } from "../smtp.fixture.ts";

let world: TestInstallation;
afterEach(() => world.stop());

async function begin() {
  world = await startInstallation();
  for (const role of ["officer", "signatory", "viewer"] as const)
    await Promise.all([world.token("F", role), world.token("SUI", role)]);
}
const subjects = async (administration: string, role) =>
  (await world.as(administration, role).listMail()).items.map(({ subject }) => subject.replace(/^\[.*?\] /, ""));

test("each step reaches those who must act, as their preferences allow; a receipt always reaches both sides", async () => {
  await begin();
  const none = { tasks: false, reminders: false, messages: false, announcements: false, runs: false };
  await world.as("F").setPreferences({ body: none });
  const scene = await consulting(world);
  const { eventHash } = await scene.agree();
  await world.drain();

  const [opened, agreed] = ["Switzerland (SUI) opened a consultation on “LEMAN-1”", "France (F) agreed to “LEMAN-1”"];
  expect(await subjects("F", "signatory")).toEqual([agreed, opened]);
  expect([await subjects("F", "officer"), await subjects("SUI", "officer"), await subjects("F", "viewer")]).toEqual([
    [agreed],
    [agreed],
    [],
  ]);
  expect((await world.as("SUI").listMail()).items[0].text).toContain(`Receipt: ${eventHash}`);
  expect((await world.as("F").listNotifications()).items.map(({ delivery }) => delivery?.state)).toEqual([
    "sent",
    "not-wanted",
  ]);
});

test("unread counts are each person's own", async () => {
  await begin();
  const { id } = await consulting(world);
  await world.as("SUI").sendMessage({ id, body: { text: "Hello." } });
  const [officer, viewer] = [world.as("F"), world.as("F", "viewer")];
  await officer.markRead({ body: { ids: [(await officer.listNotifications()).items[0].id] } });
  expect([(await officer.getMe()).unread, (await viewer.getMe()).unread]).toEqual([1, 2]);
  await viewer.markRead({ body: {} });
  expect((await viewer.listNotifications()).items.map(({ read }) => read)).toEqual([true, true]);
});

test("the home page says what waits for whom, and by when", async () => {
  await begin();
  const scene = await consulting(world);
  expect((await world.as("F").listTasks()).items).toMatchObject([
    { title: "Acknowledge the consultation", dueOn: world.today(30), mine: true },
    { title: "Decide on the offer", mine: false },
  ]);
  expect((await world.as("SUI").listTasks()).items).toEqual([]);
  await scene.agree();
  expect((await world.as("F", "signatory").listTasks()).items).toEqual([]);
  expect((await world.as("SUI").listTasks()).items).toMatchObject([
    { title: expect.stringContaining("Notify the Bureau") },
  ]);
});

test("reminders are capped, stop when the duty is done, and silence is never consent", async () => {
  await begin();
  const scene = await consulting(world);
  await world.pass(24);
  await world.as("F").acknowledge({ id: scene.id, body: {} });
  for (let week = 0; week < 60; week += 1) await world.pass(5);
  const reminders = (await subjects("F", "signatory")).filter((subject) => subject.startsWith("Reminder"));
  expect(reminders).toEqual([
    ...Array(3).fill("Reminder: decide on the offer on “LEMAN-1”"),
    "Reminder: acknowledge the consultation on “LEMAN-1”",
  ]);
  expect([await scene.status(), await scene.ready()]).toEqual(["open", false]);
});

test("a dead mail server blocks no step, and the mail goes once it is back, with users' text as text", async () => {
  await begin();
  const port = await freePort();
  world.services.sendMail = smtpSender(`smtp://127.0.0.1:${port}`, "portal@localhost");
  const name = "منصة 平台 <b>&amp; Bcc: x@y.example";
  await consulting(world, { name });
  const delivery = async () => (await world.as("F").listNotifications()).items[0].delivery?.state;
  expect(await delivery()).toBe("pending");
  await world.drain();
  expect(await delivery()).toBe("retrying");

  const smtp = await startSmtp(port);
  await world.pass(0.01);
  await world.pass(1);
  await smtp.stop();
  expect(await delivery()).toBe("sent");
  expect(smtp.mails.map(({ recipients }) => recipients).sort()).toEqual([
    ["officer@f.example"],
    ["signatory@f.example"],
  ]);
  expect(smtp.mails[0]).toMatchObject({ subject: expect.stringContaining(name), html: false });
});

test("a mail that is sent again keeps its Message-ID, and in the end is shown as failed", async () => {
  await begin();
  const ids = new Set<string>();
  world.services.sendMail = async ({ to, messageId }) => {
    if (to === "officer@f.example") ids.add(messageId);
    throw new Error("Mailbox full");
  };
  await consulting(world);
  for (let hour = 0; hour < 90; hour += 1) await world.pass(1.01 / 24);
  expect(ids.size).toBe(1);
  expect((await world.as("F").listNotifications()).items[0].delivery?.state).toBe("failed");
});

test("lists are paged, filtered and searched", async () => {
  await begin();
  for (const name of ["Léman-1", "LEMAN-2", "Jura-1", "Leman-3", "Jura-2"])
    await filed(world, { name, powerDbwMHz: name.endsWith("2") ? -60 : -12, beams: 1 });
  async function pages(query) {
    const found: string[][] = [];
    let after: string | undefined;
    do {
      const { items, next } = await world.as("SUI").listStations({ query: { ...query, after } });
      found.push(items.map(({ name }) => name));
      after = next ?? undefined;
    } while (after);
    return found;
  }
  expect(await pages({ limit: 2 })).toEqual([["Jura-2", "Leman-3"], ["Jura-1", "LEMAN-2"], ["Léman-1"]]);
  expect(await pages({ limit: 2, q: "léman" })).toEqual([["Leman-3", "LEMAN-2"], ["Léman-1"]]);
  expect(await pages({ stage: "ready", q: "jura" })).toEqual([["Jura-2"]]);
});
