import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { folderForTests } from "../../../../test/folder.fixture.ts";
import { hapsIn } from "../command.fixture.ts";

const folder = await folderForTests();
const haps = hapsIn(folder);

beforeAll(() => expect(haps("template", "--out", "station.xlsx").status).toBe(0));

it("writes the Annex of a template, and exits with its verdict", () => {
  const { status, stdout } = haps("annex", "station.xlsx", "--out", "annex.JSON", "--edition", "wrc-23");
  const { station, result } = JSON.parse(readFileSync(join(folder, "annex.JSON"), "utf8"));
  expect([station.name, result.edition, result.verdict, status]).toEqual([
    "EXAMPLE-1",
    "wrc-23",
    "agreement-required",
    1,
  ]);
  expect(stdout).toBe("Wrote annex.JSON. Verdict: agreement-required.\n");
});

it.each([
  [["annex", "station.xlsx", "--out", "annex.docx"], /--out: must end in one of .pdf/],
  [["annex", "station.xlsx", "--out", "./station.xlsx"], /is an input of this command/],
  [["annex", "station.xlsx", "--out", "missing/annex.json"], /folder that does not exist/],
  [["template", "beams", "--out", "station.xlsx"], /already exists/],
])("refuses %j", (args, cause) => {
  expect(haps(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });
});
