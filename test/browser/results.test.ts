import { parseStation, pfdField, roundUpDb } from "@haps/core";
import { expect, test } from "vitest";
import { referenceStation } from "../scratch.fixture.ts";
import { sharePortal } from "./portal.fixture.ts";

const portal = sharePortal();

test("the remedy names the causes, and its plan is filed as a draft or as a revision", async () => {
  const { stationId } = await portal.file({ powerDbwMHz: 12 });
  const officer = await portal.as("SUI", "officer", `/stations/${stationId}/remedy`);
  await officer.sees(/Beam \d/, officer.row("Causes", "Italy (I)"));
  await officer.sees("meets every limit");
  await officer.submit("Apply the plan");
  await officer.sees("LEMAN-1 (power plan)");
  await officer.sees("meets every limit");
  await officer.sees("A private draft.");

  await officer.open(`/stations/${stationId}/remedy`);
  await officer.field("France (F)").uncheck();
  await officer.sees("The station needs the agreement of France (F).");
  await officer.tick("As revision 2");
  await officer.submit("Apply the plan");
  await officer.sees("Revision 2, under");
  await officer.sees("Met", officer.row("Annex D", "Italy (I)"));
  await officer.sees("Exceeded", officer.row("Annex D", "France (F)"));

  await officer.follow("Editions");
  await officer.sees("1.1-base", officer.table("Findings under wrc-23"));
  await officer.sees("France (F)", officer.table("Findings under wrc-07"));
  await officer.sees(/unofficial/);
});

test("the map is whole across 180°, and gives the pfd at a typed or clicked point", async () => {
  const fijian = await referenceStation("antimeridian");
  const downwards = { ...fijian.beams[0], name: "Down", pointing: { azimuthDeg: 0, offNadirDeg: 0 } };
  const station = { ...fijian, administration: "F", country: "WAL", beams: [...fijian.beams, downwards] };
  const { stationId } = await portal.file({}, station);
  const viewer = await portal.as("F", "viewer", `/stations/${stationId}`);
  const map = viewer.page.getByRole("img", { name: /^Map/ });
  await map.waitFor();
  await viewer.press("All in sight");
  await viewer.inspect("map-antimeridian");
  const boxOf = (layer) =>
    map.locator(`[data-layer=${layer}]`).evaluate((shape) => {
      const { x, width } = shape.getBBox();
      return { westKm: x, eastKm: x + width };
    });
  for (const layer of ["horizon", "pfd", "gain", "land", "excess"]) {
    const { westKm, eastKm } = await boxOf(layer);
    expect([layer, westKm < 0, eastKm > 0]).toEqual([layer, true, true]);
    if (layer !== "land") expect(eastKm - westKm).toBeLessThan(1200);
  }

  const point = { latitude: -16.25, longitude: -179.5 };
  const { pfdDb } = pfdField(parseStation(station), { edition: "wrc-07", region: 3 })(point);
  await viewer.fill({ Latitude: "16°15′S", Longitude: "179°30′W" });
  await viewer.press("Show the pfd");
  await viewer.sees(`−${(-roundUpDb(pfdDb)).toFixed(2)} dB(W/(m²·MHz)) at 16.2500° S, 179.5000° W`);

  const { width, height } = await map.boundingBox();
  await map.click({ position: { x: width * 0.4, y: height / 2 } });
  await viewer.sees(/at 16\.\d+°\sS, 178\.\d+°\sE/);
  await viewer.sees("200 km", map);
  await viewer.press("Zoom in");
  await viewer.sees("100 km", map);
  expect(await viewer.link("Revise").count()).toBe(0);
});

test("documents are made and downloaded", async () => {
  const { path, stationId, agree } = await portal.consult({ name: "PAPER-1" });
  await agree();
  const person = await portal.as("SUI", "officer");
  for (const [page, choice, start] of [
    [`/stations/${stationId}`, "Annex as PDF", /^%PDF/],
    [`/stations/${stationId}`, "Notification package", /^(PK|%PDF)/],
    [path, "Map layers as KML", /^<\?xml/],
    [path, "Agreement certificate", /^%PDF/],
  ]) {
    await person.open(`${page}/documents`);
    await person.tick(choice);
    await person.press("Make the document");
    expect((await person.download(/^Download \S+\.\w+$/)).bytes.toString("latin1", 0, 8)).toMatch(start);
  }
  await person.follow("Audit trail");
  expect(String((await person.download("Download as CSV")).bytes)).toContain("PAPER-1");
});

test("anyone can verify evidence offline, and an altered file or a wrong pin fails", async () => {
  const { id, path, officer, agree } = await portal.consult({ name: "PROOF-1" });
  await officer.disclose({ id, body: { elements: ["B.1.a", "B.1.b", "C.2", "unwanted-emissions"] } });
  const { eventHash } = await agree();
  const french = await portal.as("F", "viewer", `${path}/documents`);
  const { bytes } = await french.download("Download the evidence");
  const [key] = (await officer.getInstallation()).keys;

  const anyone = await portal.visitor();
  await anyone.open("/verify");
  await anyone.ready();
  await anyone.page.context().setOffline(true);
  async function verify(content, expected, pins = {}) {
    await anyone.attach("Evidence file", "evidence.json", content);
    await anyone.fill({
      "Key fingerprint (optional)": pins.key ?? "",
      "Receipt hashes (optional)": pins.receipt ?? "",
    });
    await anyone.press("Verify the file");
    await anyone.sees(expected);
  }
  await verify(bytes, "The key was not pinned.");
  await anyone.sees(/signatory of France \(F\).* agreed/, anyone.table("Decisions"));
  const altered = JSON.parse(String(bytes));
  altered.events[2].data.carryOver = true;
  await verify(JSON.stringify(altered), "Event 3 is broken");
  await verify(bytes, "not the one that you pinned", { key: "0".repeat(64) });
  await verify(bytes, "No event has the receipt's hash", { receipt: "0".repeat(64) });
  await verify(bytes, "Key fingerprint: must be 64", { key: key.slice(1) });
  await verify(bytes.subarray(0, 500), "There is a problem");
  await verify(Buffer.from(`\ufeff${bytes}`, "utf16le"), "Key, as pinned", { key, receipt: eventHash });

  await anyone.page.context().setOffline(false);
  await anyone.tick("Also repeat the calculation");
  await verify(bytes, "The calculation agrees with the offer");
  await anyone.inspect("verify-report");
});

test("lists are paged, filtered and searched", async () => {
  const asker = portal.host().client("D", "officer");
  for (let number = 1; number <= 51; number += 1) {
    await asker.sendEnquiry({ body: { administration: "AUT", subject: `Rumour ${number}.`, text: "Is it true?" } });
  }
  const german = await portal.as("D", "viewer", "/enquiries");
  expect(await german.row("Enquiries", "Rumour").count()).toBe(50);
  await german.follow("Next page");
  expect(await german.row("Enquiries", "Rumour").count()).toBe(1);
  await german.fill({ Search: "rumour 37." });
  await german.submit("Show");
  expect(await german.row("Enquiries", "Rumour").allInnerTexts()).toEqual([expect.stringContaining("Rumour 37.")]);

  const italian = await portal.as("I", "viewer", "/consultations");
  await italian.field("Status").selectOption("refused");
  await italian.submit("Show");
  expect(await italian.row("Consultations", "consults").allInnerTexts()).toEqual([expect.stringContaining("TICINO-1")]);
});
