import { createHash } from "node:crypto";
import { strFromU8, unzipSync } from "fflate";
import { expect, it, vi } from "vitest";
import { pdfText } from "../files.fixture.ts";
import { renderCertificate, renderNotificationPackage } from "../index.ts";
import { annexOf, dateline } from "../stations.fixture.ts";
import { certificate } from "./certificate.fixture.ts";

const textOf = async (changes) => pdfText((await renderCertificate({ ...certificate, ...changes })).bytes);

it("states who agreed to what, and when", async () => {
  const text = await textOf({});
  for (const part of [
    "In force. France (F) has given its explicit agreement",
    "LEMAN-1, revision 2",
    "2110–2130 MHz",
    "+28.31",
    "Monaco (MCO)",
    "until 2030-01-01",
    "At most 25 dB above the limit of rule 1.1",
    "2033-12-31",
    "#panic() *stays* $text$",
    "signatory of France (F), at 2027-03-04 09:30:00 UTC",
    "Test borders",
    ..."ab1f".split("").map((digit) => digit.repeat(64)),
  ]) {
    expect(text).toContain(part);
  }
});

it.each(["withdrawn", "expired", "conditional", "a status of a later version"])(
  "claims no consent when the standing is %s",
  async (status) => {
    const text = await textOf({ standing: { status, inForce: false } });
    expect(text).toMatch(/Not in force\..*does not show consent/);
    expect(text).not.toContain("has given its explicit agreement");
  },
);

it("says that an unconfirmed letter is one side's record", async () => {
  const letter = { reference: "REF/27/9", signedOn: "2027-03-01", file: { name: "letter.pdf", hash: "c".repeat(64) } };
  const text = await textOf({ letter, countersigned: null, standing: { status: "recorded", inForce: true } });
  expect(text).toMatch(/has not confirmed that record.*By letter REF\/27\/9, dated 2027-03-01.*Recorded by/);
  expect(text).not.toContain("Signed by");
});

it("packs the Annex, the certificates and further files, the same whenever it is asked", async () => {
  const files = ["evidence-F.json", "EVIDENCE-f.json", "../../annex.pdf", "NUL", "دليل.json"].map((name) => ({
    name,
    bytes: Buffer.from(name),
  }));
  const input = { annex: annexOf(dateline), certificates: [certificate], files };
  const { bytes } = await renderNotificationPackage(input);
  const parts = unzipSync(bytes);
  expect(Object.keys(parts)).toEqual([
    "README.txt",
    "annex.pdf",
    "annex.xlsx",
    "annex.json",
    "agreements/F.pdf",
    "files/evidence-F.json",
    "files/2-EVIDENCE-f.json",
    "files/annex.pdf",
    "files/_NUL",
    "files/دليل.json",
    "SHA256SUMS",
  ]);
  expect(Buffer.compare(parts["agreements/F.pdf"], (await renderCertificate(certificate)).bytes)).toBe(0);
  expect(strFromU8(parts.SHA256SUMS)).toContain(
    `${createHash("sha256").update(parts["annex.pdf"]).digest("hex")}  annex.pdf\n`,
  );

  vi.setSystemTime("2031-01-01");
  const again = await renderNotificationPackage(input).finally(() => vi.useRealTimers());
  expect(Buffer.compare(again.bytes, bytes)).toBe(0);
});

it("keeps the record's hashes on the page of its heading, and lets long conditions run on", async () => {
  expect(await textOf({})).toMatch(/Page 1 of 2 Record This certificate .* f{64} .*Page 2 of 2/);
  const text = Array.from({ length: 150 }, (_, at) => `Clause ${at + 1}.`).join("\n");
  const long = await textOf({ conditions: { ...certificate.conditions, text } });
  expect(long).toMatch(/Clause 1\..*Page 2 of.*Clause 150\./);
  expect(long.match(/Clause \d+\./g)).toHaveLength(150);
});
