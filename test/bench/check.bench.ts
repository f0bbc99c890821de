// The whole check against a 1 km grid, and its growth with the number of beams.
import { loadBorders } from "@haps/borders";
import { type CheckResult, checkStation, type EditionId, planPower, type Station } from "@haps/core";
import { cpuTimed, medianCpuMs, reportTarget, settle } from "./cpu-time.ts";
import { gridMaxima } from "./grid-baseline.ts";
import { ringedStation } from "./ringed-station.ts";

const surroundings = loadBorders().surroundingsOf(ringedStation(1, 23));
const check = (station: Station, edition: EditionId = "wrc-07"): CheckResult =>
  checkStation(station, { edition, surroundings });
const ms = (time: number): string => `${time.toFixed(0)} ms`;

function againstGrid(station: Station): void {
  const first = cpuTimed(() => check(station));
  const checkMs = medianCpuMs(() => check(station), 41);
  const grid = cpuTimed(() => gridMaxima(station, surroundings));
  const rows = first.answer.findings.flatMap(({ rule, administration, maxPfd }) =>
    rule === "1.1" && maxPfd ? [{ administration, ...maxPfd, gridDb: grid.answer.get(administration) }] : [],
  );
  const shortfallDb = Math.max(...rows.map(({ valueDb, gridDb = valueDb }) => valueDb - gridDb));
  const missed = rows.filter(({ gridDb }) => gridDb === undefined).map(({ administration }) => administration);
  const widestGapDb = Math.max(...rows.map(({ valueDb, boundDb }) => boundDb - valueDb));

  console.log(`\n${station.beams.length} beams`);
  console.log(
    `  grid:  ${ms(grid.ms)}, up to ${shortfallDb.toFixed(2)} dB too low, misses ${missed.join(", ") || "nobody"}`,
  );
  console.log(`  check: ${ms(checkMs)} (first run ${ms(first.ms)}), at most ${widestGapDb.toFixed(3)} dB too high`);
  console.log(`  check under wrc-23: ${ms(medianCpuMs(() => check(station, "wrc-23"), 9))}`);
  console.log(
    `  power plan with its proof: ${ms(medianCpuMs(() => planPower(station, { edition: "wrc-07", surroundings }), 3))}`,
  );
  reportTarget(`  ${(grid.ms / checkMs).toFixed(0)} times faster than the grid`, "10", grid.ms >= 10 * checkMs);
  const above = rows.filter(({ boundDb, gridDb = boundDb }) => gridDb > boundDb).length;
  reportTarget(`  ${above} grid maxima above their bound`, "0", above === 0);
}

function growth(title: string, few: Station, many: Station): void {
  const fewMs = medianCpuMs(() => check(few), 15);
  const manyMs = medianCpuMs(() => check(many), 5);
  reportTarget(
    `${title}: ${ms(fewMs)} to ${ms(manyMs)}, ${(manyMs / fewMs).toFixed(1)} times`,
    "at most 10",
    manyMs <= 10 * fewMs,
  );
}

await settle();
againstGrid(ringedStation(7, 23));
againstGrid(ringedStation(19, 23));

console.log("\nFrom 19 to 190 beams");
growth("  the same 23 dBi beams", ringedStation(19, 23), ringedStation(190, 23));
growth("  narrowed to 33 dBi", ringedStation(19, 23), ringedStation(190, 33));
const peakMb = process.resourceUsage().maxRSS / 1024;
reportTarget(`  peak memory of this whole process: ${peakMb.toFixed(0)} MB`, "under 512", peakMb < 512);
