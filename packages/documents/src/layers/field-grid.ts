import {
  beamAxis,
  type EditionId,
  envelopeOf,
  type FieldSample,
  lineOfSight,
  pfdField,
  type Region,
  rayToGround,
  type Station,
} from "@haps/core";
import { contours } from "d3-contour";
import { type Area, areaOfRings, overlapOf } from "./antimeridian.ts";
import { horizonRing } from "./horizon.ts";
import { type Box, boxAround, groundPointOf, lonLatOf, type Plane, type PlanePoint, planeAround } from "./plane.ts";

export interface Rulebook {
  readonly edition: EditionId;
  readonly region: Region;
}

export interface GridOptions {
  /** Samples along each side of the grid. 60 is enough for a live preview. */
  readonly resolution?: number;
}

export const DEFAULT_RESOLUTION = 180;

export interface Footprint {
  readonly centre: PlanePoint;
  readonly radiusKm: number;
}

export function footprintsOf({ position, beams }: Station, plane: Plane): Footprint[] {
  return beams.flatMap((beam) => {
    const hit = rayToGround(position, beamAxis(position, beam.pointing));
    if (!hit) return [];
    const radiusKm = (lineOfSight(position, hit).distanceKm * envelopeOf(beam).halfBeamwidthDeg * Math.PI) / 180;
    return [{ centre: plane.toPlane(lonLatOf(hit)), radiusKm }];
  });
}

interface Crowding {
  readonly atKm: number;
  readonly widthKm: number;
}

/** Grid lines crowd under the platform and at each beam, since an even grid would step over a narrow one. */
function gridLines(
  fromKm: number,
  toKm: number,
  count: number,
  altitudeKm: number,
  beams: readonly Crowding[],
): number[] {
  const rank = (km: number): number =>
    beams.reduce(
      (sum, { atKm, widthKm }) => sum + (1.5 * Math.atan((km - atKm) / widthKm)) / beams.length,
      Math.asinh(km / (2 * altitudeKm)),
    );
  const [first, last] = [rank(fromKm), rank(toKm)];
  return Array.from({ length: count }, (_, at) => {
    const wanted = first + ((last - first) * at) / (count - 1);
    let [lowKm, highKm] = [fromKm, toKm];
    for (let step = 0; step < 26; step += 1) {
      const middleKm = (lowKm + highKm) / 2;
      if (rank(middleKm) < wanted) lowKm = middleKm;
      else highKm = middleKm;
    }
    return lowKm;
  });
}

function between(lines: readonly number[], index: number): number {
  const clamped = Math.min(Math.max(index, 0), lines.length - 1);
  const from = lines[Math.floor(clamped)] ?? 0;
  return from + ((lines[Math.ceil(clamped)] ?? from) - from) * (clamped % 1);
}

export interface FieldGrid {
  readonly samples: readonly (FieldSample | null)[];
  /** The ground in sight where the level is at least `thresholdDb`. */
  areaAbove(levelOf: (sample: FieldSample) => number, thresholdDb: number): Area;
}

/** `window` narrows the grid, and each `pinned` point gets a sample of its own. Both are in the station's plane. */
export function sampleField(
  station: Station,
  rulebook: Rulebook,
  { resolution, window, pinned = [] }: { resolution: number; window?: Box; pinned?: readonly PlanePoint[] },
): FieldGrid {
  const plane = planeAround(station.position);
  const field = pfdField(station, rulebook);
  const ring = horizonRing(station.position);
  const rim = ring.map(plane.toPlane);
  const sight = boxAround(rim);
  const { west, east, south, north } = window ?? sight;
  const footprints = footprintsOf(station, plane);
  const linesAlong = (axis: 0 | 1, fromKm: number, toKm: number): number[] => {
    const beams = footprints.map(({ centre, radiusKm }) => ({ atKm: centre[axis], widthKm: 3 * radiusKm }));
    const lines = gridLines(
      fromKm - 2,
      toKm + 2,
      Math.max(8, Math.round(resolution)),
      station.position.altitudeKm,
      beams,
    );
    return [...new Set([...lines, ...pinned.map((point) => point[axis])])].sort((a, b) => a - b);
  };
  const xs = linesAlong(0, Math.max(west, sight.west), Math.min(east, sight.east));
  const ys = linesAlong(1, Math.max(south, sight.south), Math.min(north, sight.north));

  // Beyond the horizon the field is carried on outward, so that contours meet the horizon squarely and are cut there.
  const rimSamples = rim.map(([x, y]) => field(groundPointOf(plane.toGround([x * 0.9999, y * 0.9999]))));
  const beyond = (x: number, y: number): FieldSample | null =>
    rimSamples[Math.round((Math.atan2(x, y) * 180) / Math.PI + 360) % 360] ?? null;
  const farthestKm = 1.001 * Math.max(...rim.map(([x, y]) => Math.hypot(x, y)));
  const samples = ys.flatMap((y) =>
    xs.map((x) => (Math.hypot(x, y) < farthestKm && field(groundPointOf(plane.toGround([x, y])))) || beyond(x, y)),
  );

  const inSight = areaOfRings([ring]);
  const tracer = contours().size([xs.length, ys.length]);
  return {
    samples,
    areaAbove(levelOf, thresholdDb) {
      const levels = samples.map((sample) => Math.max(-999, sample ? levelOf(sample) : -999));
      const rings = tracer.contour(levels, thresholdDb).coordinates.flat();
      // d3-contour puts sample i at i + 0.5.
      const onGround = rings.map((points) =>
        points.map(([i = 0, j = 0]) => plane.toGround([between(xs, i - 0.5), between(ys, j - 0.5)])),
      );
      return overlapOf(areaOfRings(onGround), inSight);
    },
  };
}
