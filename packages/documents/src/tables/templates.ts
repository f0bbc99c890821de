import type { Beam, Station } from "@haps/core";
import type { RenderedFile } from "../rendered-file.ts";
import { writeBeamTable, writeStation } from "./write-station.ts";

const exampleBeam = (name: string, maxGainDbi: number, pointing: Beam["pointing"]): Beam => ({
  name,
  maxGainDbi,
  nearSidelobeDb: -25,
  pointing,
  assignments: [{ lowMHz: 2110, highMHz: 2130, powerDensityDbwMHz: -12.5 }],
  unwantedEmissions: [
    { lowMHz: 2025, highMHz: 2110, powerDensityDbwMHz: -85 },
    { lowMHz: 2170, highMHz: 2200, powerDensityDbwMHz: -80 },
  ],
});

/** Shows both ways of pointing a beam, and both out-of-band ranges that a complete check needs. */
export const EXAMPLE_STATION: Station = {
  formatVersion: 1,
  name: "EXAMPLE-1",
  country: "SUI",
  administration: "SUI",
  operatingAgency: "001",
  addressCode: "A",
  bringIntoUse: "2028-06-01",
  position: {
    latitude: 46.8,
    longitude: 7.6,
    altitudeKm: 20,
    latitudeToleranceDeg: 0.01,
    longitudeToleranceDeg: 0.015,
    altitudeToleranceKm: 0.5,
  },
  beams: [
    exampleBeam("East", 23, { azimuthDeg: 90, offNadirDeg: 40 }),
    exampleBeam("Bern", 26.5, { latitude: 46.95, longitude: 7.45 }),
  ],
};

export function stationTemplate(format: "json" | "xlsx"): Promise<RenderedFile> {
  return writeStation(EXAMPLE_STATION, format);
}

export function beamTemplate(format: "csv" | "xlsx"): Promise<RenderedFile> {
  return writeBeamTable(EXAMPLE_STATION.beams, format);
}
