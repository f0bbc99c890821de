import { parseStation, type Station } from "@haps/core";

/** Over Lake Geneva with tolerances: a nadir beam, then rings of 6, 12, 18 … beams out to 60°, all co-channel. */
export function ringedStation(beamCount: number, maxGainDbi: number): Station {
  const ringSizes: number[] = [];
  for (let left = beamCount - 1; left > 0; left -= ringSizes.at(-1) ?? left)
    ringSizes.push(Math.min(left, 6 * (ringSizes.length + 1)));
  const pointings = ringSizes.flatMap((size, ring) =>
    Array.from({ length: size }, (_, at) => ({
      azimuthDeg: (360 * at) / size,
      offNadirDeg: (60 * (ring + 1)) / ringSizes.length,
    })),
  );
  return parseStation({
    formatVersion: 1,
    name: `BENCH-${beamCount}`,
    country: "SUI",
    administration: "SUI",
    operatingAgency: "001",
    addressCode: "A",
    bringIntoUse: "2028-06-01",
    position: {
      latitude: 46.55,
      longitude: 6.75,
      altitudeKm: 20,
      latitudeToleranceDeg: 0.01,
      longitudeToleranceDeg: 0.015,
      altitudeToleranceKm: 0.5,
    },
    beams: [{ azimuthDeg: 0, offNadirDeg: 0 }, ...pointings].map((pointing, at) => ({
      name: `B${at}`,
      maxGainDbi,
      pointing,
      assignments: [{ lowMHz: 2110, highMHz: 2130, powerDensityDbwMHz: -12 }],
      unwantedEmissions: [
        { lowMHz: 2025, highMHz: 2110, powerDensityDbwMHz: -85 },
        { lowMHz: 2170, highMHz: 2200, powerDensityDbwMHz: -78 },
      ],
    })),
  });
}
