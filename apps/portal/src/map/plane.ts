import type { GroundPoint } from "@haps/core";
import { geoAzimuthalEquidistant } from "d3-geo";

/** Kilometres east and south of the platform, as SVG counts. */
export type PlanePoint = readonly [x: number, y: number];
export type Line = readonly (readonly number[])[];

const EARTH_RADIUS_KM = 6371;
const LONGEST_STEP_DEG = 0.25;

/** Azimuthal equidistant about the platform, so that nothing special happens at 180°. */
export class Plane {
  readonly #projection = geoAzimuthalEquidistant().scale(EARTH_RADIUS_KM).translate([0, 0]);

  constructor({ latitude, longitude }: GroundPoint) {
    this.#projection.rotate([-longitude, -latitude]);
  }

  pointOf({ latitude, longitude }: GroundPoint): PlanePoint {
    return this.#projection([longitude, latitude]) ?? [0, 0];
  }

  groundOf([x, y]: PlanePoint): GroundPoint {
    const [longitude, latitude] = this.#projection.invert?.([x, y]) ?? [0, 0];
    return { latitude, longitude };
  }

  /** Edges are straight in longitude and latitude, so a long one is drawn in steps. */
  pointsOf(line: Line): PlanePoint[] {
    return line.flatMap(([longitude = 0, latitude = 0], at) => {
      const [fromLongitude = longitude, fromLatitude = latitude] = line[at - 1] ?? [];
      const [east, north] = [longitude - fromLongitude, latitude - fromLatitude];
      const steps = Math.max(1, Math.ceil(Math.hypot(east, north) / LONGEST_STEP_DEG));
      return Array.from({ length: steps }, (_, step) => {
        const part = (step + 1) / steps;
        return this.pointOf({ longitude: fromLongitude + east * part, latitude: fromLatitude + north * part });
      });
    });
  }

  /** SVG path data. Filled by the even-odd rule, it needs no winding order. */
  pathOf(lines: readonly Line[]): string {
    const written = ([x, y]: PlanePoint): string => `${+x.toFixed(3)},${+y.toFixed(3)}`;
    return lines.map((line) => (line.length > 1 ? `M${this.pointsOf(line).map(written).join("L")}` : "")).join("");
  }

  /** The same without the cut along 180°, which is no border. */
  outlineOf(rings: readonly Line[]): string {
    const isOnCut = (point: readonly number[] | undefined): boolean => Math.abs(point?.[0] ?? 0) === 180;
    const pieces: (readonly number[])[][] = [];
    for (const ring of rings) {
      ring.forEach((point, at) => {
        if (at === 0 || (isOnCut(point) && isOnCut(ring[at - 1]))) pieces.push([]);
        pieces.at(-1)?.push(point);
      });
    }
    return this.pathOf(pieces);
  }
}
