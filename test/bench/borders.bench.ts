// Loading the borders around one station, against parsing the whole atlas into polygons.
import { readFileSync } from "node:fs";
import { loadBorders } from "@haps/borders";
import { shapesOf, worldAtlasPath } from "../../packages/borders/src/atlas/build-atlas.ts";
import { cpuTimed, medianCpuMs, reportTarget, settle } from "./cpu-time.ts";
import { ringedStation } from "./ringed-station.ts";

const station = ringedStation(1, 23);
const load = (): unknown => loadBorders().surroundingsOf(station);
const parseJson = (): Parameters<typeof shapesOf>[0] => JSON.parse(readFileSync(worldAtlasPath(), "utf8"));
const parseAll = (): unknown => shapesOf(parseJson());

await settle();
const compared = (loadMs: number, parseMs: number): string =>
  `${loadMs.toFixed(1)} ms against ${parseMs.toFixed(0)} ms, a share of ${(loadMs / parseMs).toFixed(3)}`;
console.log(`first run, most of it compiling: ${compared(cpuTimed(load).ms, cpuTimed(parseAll).ms)}`);
const [loadMs, parseMs] = [medianCpuMs(load, 15), medianCpuMs(parseAll, 5)];
reportTarget(`median: ${compared(loadMs, parseMs)}`, "under 0.2", loadMs < 0.2 * parseMs);
console.log(`JSON.parse alone takes ${medianCpuMs(parseJson, 5).toFixed(0)} ms of the whole.`);
