import { loadBorders } from "@haps/borders";
import { checkStation, InputError } from "@haps/core";
import { annexContent } from "./annex/content.ts";
import { EXAMPLE_STATION } from "./tables/templates.ts";

export const example = EXAMPLE_STATION;

export const beamWith = (changes) => ({ ...example.beams[0], ...changes });

export function stationWith({ position = {}, ...changes }) {
  return { ...example, ...changes, position: { ...example.position, ...position } };
}

/** Over Lake Geneva, with one beam into France. */
export const lakeside = stationWith({
  position: { latitude: 46.55, longitude: 6.75 },
  beams: [
    beamWith({ name: "South", maxGainDbi: 23.25, pointing: { azimuthDeg: 201.5, offNadirDeg: 41.75 } }),
    beamWith({ name: "Home", maxGainDbi: 27.125, pointing: { latitude: 46.7313, longitude: 6.9717 } }),
  ],
});

/** Over Fiji, with a beam that crosses 180° toward Futuna. */
export const dateline = stationWith({
  country: "FJI",
  administration: "FJI",
  position: { latitude: -16.6, longitude: 179.9, altitudeKm: 25 },
  beams: [
    beamWith({
      maxGainDbi: 20,
      pointing: { azimuthDeg: 40, offNadirDeg: 70 },
      assignments: [{ lowMHz: 2110, highMHz: 2130, powerDensityDbwMHz: -2 }],
    }),
  ],
});

export function examined(station, edition = "wrc-07") {
  const surroundings = loadBorders().surroundingsOf(station);
  return { station, surroundings, result: checkStation(station, { surroundings, edition }) };
}

export const annexOf = (station, edition) => annexContent({ ...examined(station, edition), agreements: [] });

/** The faults as "field: message" lines. Fails if the input is accepted. */
export async function faultsOf(read) {
  try {
    await read();
  } catch (error) {
    if (error instanceof InputError) return error.message.split("\n");
    throw error;
  }
  throw new Error("The input was accepted");
}
