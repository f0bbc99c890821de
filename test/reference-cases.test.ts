import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadBorders } from "@haps/borders";
import { checkStation, parseStation, resultSchema } from "@haps/core";
import { expect, test } from "vitest";

const FOLDER = join(import.meta.dirname, "fixtures/reference-cases");
/** The reference is printed to 0.001 dB, and its own search may stop 0.02 dB short. */
const [ROUNDING_DB, SHORTFALL_DB] = [0.002, 0.02];

const label = ({ rule, administration }) => `${rule} ${administration ?? "Earth"}`;

test.each(readdirSync(FOLDER))("%s agrees with the brute-force calculation", (name) => {
  const read = (file) => JSON.parse(readFileSync(join(FOLDER, name, file), "utf8"));
  const [station, expected] = [parseStation(read("station.json")), read("expected.json")];
  const ownBorders = join(FOLDER, name, "borders.geojson");
  const surroundings = loadBorders(existsSync(ownBorders) ? ownBorders : undefined).surroundingsOf(station);
  const result = checkStation(station, { edition: expected.edition, surroundings });

  expect(resultSchema.parse(JSON.parse(JSON.stringify(result)))).toEqual(result);
  expect(result).toMatchObject({ region: expected.region, verdict: expected.verdict });
  const certain = result.findings.filter(({ administration }) => !expected.grazing.includes(administration));
  expect(certain.map(label).sort()).toEqual(expected.findings.map(label).sort());
  for (const wanted of expected.findings) {
    const finding = certain.find((each) => label(each) === label(wanted));
    expect(finding.status, label(wanted)).toBe(wanted.worstExcess.valueDb > 0 ? "exceeded" : "met");
    for (const figure of ["maxPfd", "worstExcess"]) {
      const { valueDb, boundDb } = finding[figure];
      expect(boundDb, label(wanted)).toBeGreaterThanOrEqual(wanted[figure].valueDb - ROUNDING_DB);
      expect(valueDb, label(wanted)).toBeLessThanOrEqual(wanted[figure].valueDb + SHORTFALL_DB);
      expect(boundDb - valueDb, label(wanted)).toBeLessThanOrEqual(0.05);
    }
  }
});
