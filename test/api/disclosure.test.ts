import { uploadFile } from "@haps/api";
import { hashBytes } from "@haps/consultation";
import { describe, expect, test } from "vitest";
import { refusal, statusOf } from "../installation.fixture.ts";
import { consulting, fetchDocument, filed } from "../scenes.fixture.ts";
import { worldForFile } from "./world.fixture.ts";

const world = await worldForFile();
const [swiss, french, italian] = [world.as("SUI"), world.as("F"), world.as("I")];

/** Values that occur only in the private part of the station. */
const SECRETS = { gain: "23.125", pointing: "41.25", power: "-12.3456", unwanted: "-85.4321" };
const secretive = { powerDbwMHz: -12.3456, unwantedDbwMHz: -85.4321 };

async function allThatFranceSees(id: string) {
  await world.drain();
  const annex = await fetchDocument(world, french, french.orderConsultationDocument({ id, body: { format: "json" } }));
  const answers = [
    french.getConsultation({ id }),
    french.getEvidence({ id }),
    french.consultationTrail({ id }),
    french.listNotes({ id }),
  ];
  return (
    JSON.stringify(await Promise.all([...answers, french.listNotifications(), french.listMail(), french.listTasks()])) +
    Buffer.from(annex.bytes)
  );
}
const secretsIn = (text: string) =>
  Object.entries(SECRETS).flatMap(([name, value]) => (new RegExp(`[: ]${value}[,}\\s]`).test(text) ? [name] : []));

describe("what crosses to the other side", () => {
  test("is only what was disclosed, element by element", async () => {
    await french.getMe();
    const { id } = await consulting(world, secretive);
    await swiss.addNote({ id, body: { text: "Our fallback is 6 dB less." } });
    const opened = await allThatFranceSees(id);
    expect(secretsIn(opened)).toEqual([]);
    expect(opened).not.toMatch(/fallback|"administration":\s*"I"|"verdict"/);

    const { disclosure } = await swiss.previewDisclosure({ id, body: { elements: ["C.2"] } });
    expect(secretsIn(await allThatFranceSees(id))).toEqual([]);
    await swiss.disclose({ id, body: { elements: ["C.2"] } });
    expect((await french.getConsultation({ id })).furnished["C.2"]).toEqual(disclosure["C.2"]);
    expect(secretsIn(await allThatFranceSees(id))).toEqual(["power"]);

    await swiss.disclose({ id, body: { elements: ["B.1.a", "B.1.b", "unwanted-emissions"] } });
    expect(secretsIn(await allThatFranceSees(id))).toEqual(Object.keys(SECRETS));
    expect((await swiss.listNotes({ id })).items.map(({ text }) => text)).toEqual(["Our fallback is 6 dB less."]);
  });

  test("of A.5 and D is the requester's own rows, unless more are released, and never another's terms", async () => {
    const scene = await consulting(world, { powerDbwMHz: 12 });
    const italy = await scene.consult("I");
    await italy.agree({ conditions: { text: "A private arrangement." } });
    await italy.accept();
    const { id } = scene;
    const request = await french.requestData({ id, body: { elements: ["A.5", "D"] } });
    await swiss.answerRequest({ id, requestId: request.id, body: {} });
    const own = (await scene.read()).furnished;
    expect([own["A.5"], own.D.map(({ administration }) => administration)]).toEqual([[], ["F"]]);

    await swiss.disclose({ id, body: { elements: ["A.5", "D"], includeOthers: true } });
    const all = (await scene.read()).furnished;
    expect(all["A.5"]).toEqual([{ administration: "I", representedBy: null, agreedAt: expect.any(String) }]);
    expect(all.D.map(({ administration }) => administration)).toContain("I");
    expect(await allThatFranceSees(id)).not.toContain("private arrangement");
  });

  test("for one revision is not furnished for the next", async () => {
    const scene = await consulting(world);
    await swiss.disclose({ id: scene.id, body: { elements: ["C.2"] } });
    await scene.revise(secretive);
    const { furnished, earlier } = await french.getConsultation({ id: scene.id });
    expect([furnished["C.2"], earlier[0].furnished["C.2"]?.length]).toEqual([undefined, 2]);
    expect(secretsIn(await allThatFranceSees(scene.id))).toEqual([]);
    expect(await statusOf(swiss.disclose({ id: scene.id, body: { elements: ["C.2"], revision: 1 } }))).toBe(409);
  });

  test("cannot be fetched by the side that wants it", async () => {
    const { id } = await consulting(world);
    const { id: requestId } = await french.requestData({ id, body: { elements: ["C.2"] } });
    const body = { elements: ["C.2" as const] };
    for (const call of [
      () => french.previewDisclosure({ id, body }),
      () => french.disclose({ id, body }),
      () => french.previewAnswer({ id, requestId, body }),
      () => french.answerRequest({ id, requestId, body }),
      () => french.setGroup({ id, body: { members: [] } }),
      () => swiss.requestData({ id, body }),
    ]) {
      expect(await statusOf(call())).toBe(403);
    }
  });
});

describe("a request", () => {
  test("can be answered in part, and shows what is still owed", async () => {
    const scene = await consulting(world, { beams: 3 });
    const { id } = scene;
    const { id: requestId } = await french.requestData({
      id,
      body: { elements: ["B.1.a", "C.2"], beams: ["Beam 1", "Beam 3"], questions: ["When?"] },
    });
    const request = async () => (await scene.read()).requests[0];

    await swiss.answerRequest({ id, requestId, body: { elements: ["C.2"], beams: ["Beam 3"] } });
    expect((await request()).owed).toEqual([
      { element: "B.1.a", beams: ["Beam 1", "Beam 3"] },
      { element: "C.2", beams: ["Beam 1"] },
    ]);
    await swiss.answerRequest({ id, requestId, body: {} });
    expect(await request()).toMatchObject({ owed: [], completedAt: null });
    expect((await scene.read()).furnished["C.2"]?.map(({ beam }) => beam)).toEqual(["Beam 1", "Beam 3"]);

    await swiss.answerRequest({ id, requestId, body: { replies: [{ question: 0, text: "In June." }] } });
    expect(await request()).toMatchObject({
      completedAt: expect.any(String),
      questions: [{ reply: { text: "In June." } }],
    });
    expect(await statusOf(swiss.answerRequest({ id, requestId, body: {} }))).toBe(409);
  });

  test("names what is wrong with it", async () => {
    const { id } = await consulting(world);
    const fields = async (body) => (await refusal(french.requestData({ id, body }))).errors?.map(({ field }) => field);
    expect(await fields({ elements: ["B.1.a", "E"], beam: [] })).toEqual(["elements[1]", "beam"]);
    expect(await fields({ elements: ["C.2"], beams: ["Beam 9"] })).toEqual(["beams[0]"]);
    expect(await fields({})).toEqual(["elements"]);
  });

  test("for beams and powers lets the consulted side rerun the calculation, and at its own sites", async () => {
    const scene = await consulting(world);
    const { id } = scene;
    const [{ maxPfd }] = (await scene.read()).furnished.D;
    const body = {
      sites: [
        { name: "Worst", ...maxPfd.at },
        { name: "Brest", latitude: 48.4, longitude: -4.5 },
      ],
    };
    expect(await statusOf(french.rerunCalculation({ id, body }))).toBe(409);
    await swiss.disclose({ id, body: { elements: ["B.1.a", "B.1.b", "C.2"] } });
    const rerun = JSON.parse(
      Buffer.from((await fetchDocument(world, french, french.rerunCalculation({ id, body }))).bytes).toString(),
    );
    expect(rerun.comparison.outcome).toBe("agrees");
    expect(rerun.sites[0].pfdDb).toBeCloseTo(maxPfd.valueDb, 0);
    expect(rerun.sites[1].pfdDb).toBeNull();
    expect([(await french.listNotes({ id })).items.length, (await swiss.listNotes({ id })).items.length]).toEqual([
      1, 0,
    ]);
  });
});

describe("attachments", () => {
  test("travel in parts, download whole, and never render", async () => {
    const { id } = await consulting(world);
    const bytes = Buffer.concat([Buffer.from("<script>alert(1)</script>"), Buffer.alloc(9_000_000, 7)]);
    const file = await uploadFile(french, 'étude "1".html', bytes);
    expect(file.parts).toHaveLength(3);
    await french.sendMessage({ id, body: { text: "See this.", attachments: [file] } });
    const response = await world.request(`/api/v1/consultations/${id}/attachments/${hashBytes(bytes)}`, {
      headers: { authorization: `Bearer ${await world.token("SUI", "viewer")}` },
    });
    expect(Buffer.from(await response.arrayBuffer()).equals(bytes)).toBe(true);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "content-type": "application/octet-stream",
      "content-disposition": `attachment; filename="_tude _1_.html"; filename*=UTF-8''%C3%A9tude%20_1_.html`,
      "x-content-type-options": "nosniff",
      "content-security-policy": expect.stringContaining("sandbox"),
    });
  });

  test("knowing a blob's hash gives no access to it", async () => {
    const scene = await consulting(world);
    const hash = (await scene.view()).run.resultHash;
    const file = { name: "result.json", parts: [hash] };
    expect(await statusOf(french.downloadAttachment({ id: scene.id, hash }))).toBe(404);
    expect(
      (await refusal(french.sendMessage({ id: scene.id, body: { text: "Mine.", attachments: [file] } }))).errors?.[0]
        .field,
    ).toBe("attachments[0].parts[0]");
    expect((await refusal(french.readStationFile({ body: { file } }))).errors?.[0].field).toBe("file.parts[0]");
  });
});

describe("other ways in", () => {
  test("an announcement lets any administration in sight open a consultation, even with no excess", async () => {
    const { stationId: id, view } = await filed(world, secretive);
    expect((await view()).draft).toBe(true);
    expect(await statusOf(italian.consultOnAnnouncement({ id, body: {} }))).toBe(404);
    expect((await swiss.announceStation({ id, body: {} })).administrations).toEqual(
      expect.arrayContaining(["D", "F", "I"]),
    );
    expect((await view()).draft).toBe(false);
    expect(secretsIn(JSON.stringify(await italian.getAnnouncement({ id })))).toEqual([]);
    expect((await italian.listAnnouncements()).items).toMatchObject([{ stationId: id, name: "LEMAN-1" }]);
    expect(await statusOf(world.as("E").getAnnouncement({ id }))).toBe(404);
    expect(await statusOf(italian.getStation({ id }))).toBe(404);

    const consultation = await italian.getConsultation(await italian.consultOnAnnouncement({ id, body: {} }));
    expect(consultation).toMatchObject({ side: "consulted", offer: { excesses: [{ status: "met" }] } });
    expect((await swiss.listNotifications()).items[0].consultationId).toBe(consultation.id);
  });

  test("an enquiry is answered once, by its addressee, and can point to a consultation with the enquirer", async () => {
    const { id } = await italian.sendEnquiry({
      body: { administration: "SUI", subject: "A platform over Vaud", text: "We read of it in the press." },
    });
    expect((await swiss.listTasks()).items).toContainEqual(
      expect.objectContaining({ link: `/enquiries/${id}`, mine: true }),
    );
    const scene = await consulting(world);
    expect(await statusOf(italian.answerEnquiry({ id, body: { text: "Yes." } }))).toBe(403);
    expect(await statusOf(swiss.answerEnquiry({ id, body: { text: "Yes.", consultationId: scene.id } }))).toBe(400);
    const { id: consultationId } = await scene.consult("I");
    await swiss.answerEnquiry({ id, body: { text: "Yes.", consultationId } });
    expect((await italian.listEnquiries({ query: { q: "vaud" } })).items).toMatchObject([
      { answer: { text: "Yes.", consultationId } },
    ]);
    expect(await statusOf(swiss.answerEnquiry({ id, body: { text: "Again." } }))).toBe(409);
  });
});
