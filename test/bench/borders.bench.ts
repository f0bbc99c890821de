// Loading the borders around one station, against parsing the whole atlas into polygons.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { loadBorders } from "@haps/borders";
import { shapesOf, worldAtlasPath } from "../../packages/borders/src/atlas/build-atlas.ts";
import { cpuTimed, median, medianCpuMs, reportTarget, settle } from "./cpu-time.ts";
import { ringedStation } from "./ringed-station.ts";

const station = ringedStation(1, 23);
const WORKS = {
  load: (): unknown => loadBorders().surroundingsOf(station),
  parse: (): unknown => shapesOf(JSON.parse(readFileSync(worldAtlasPath(), "utf8"))),
} as const;
type Work = keyof typeof WORKS;

/** A command loads the borders once, so the first call matters. Each is timed in a process of its own. */
function medianFirstMs(work: Work): number {
  return median(Array.from({ length: 5 }, () => Number(execFileSync(process.execPath, [import.meta.filename, work]))));
}

function report(title: string, loadMs: number, parseMs: number): void {
  const figure = `${title}: ${loadMs.toFixed(1)} ms against ${parseMs.toFixed(0)} ms, a share of ${(loadMs / parseMs).toFixed(3)}`;
  reportTarget(figure, "under 0.2", loadMs < 0.2 * parseMs);
}

await settle();
const only = process.argv[2] as Work | undefined;
if (only) process.stdout.write(String(cpuTimed(WORKS[only]).ms));
else {
  report("first call", medianFirstMs("load"), medianFirstMs("parse"));
  report("later calls", medianCpuMs(WORKS.load, 15), medianCpuMs(WORKS.parse, 5));
}
