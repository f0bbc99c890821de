// The Regions of Nos. 5.3 to 5.9, and the African Broadcasting Area of Nos. 5.10 to 5.13.

import type { GroundPoint, Region } from "@haps/core";
import { RADIANS_PER_DEGREE } from "@haps/core";

type Corner = readonly [latitude: number, longitude: number];

const TROPIC_OF_CANCER = 23.44;

// From north to south. Great circles join the corners, and a meridian runs on from each end to its pole.
// biome-ignore format: one line of the Regulations to a row
const LINES = {
  A: [[40, 40], [TROPIC_OF_CANCER, 60]],
  B: [[72, -10], [40, -50], [-10, -20]],
  C: [[65.5, -168.97], [50, -195], [10, -170]],
} as const satisfies Record<string, readonly Corner[]>;

/** South of 10°N, line C has stepped along that parallel to this meridian. */
const LINE_C_SOUTH = -120;

const WHOLLY_REGION_1 = ["ARM", "AZE", "GEO", "KAZ", "KGZ", "MNG", "RUS", "TJK", "TKM", "TUR", "UKR", "UZB"];
const WHOLLY_REGION_3 = ["IRN"];

/** The latitude of the great circle through two corners, at a longitude between them. */
function greatCircleLatitude([lat1, lon1]: Corner, [lat2, lon2]: Corner, longitude: number): number {
  const tangent =
    Math.tan(lat1 * RADIANS_PER_DEGREE) * Math.sin((lon2 - longitude) * RADIANS_PER_DEGREE) +
    Math.tan(lat2 * RADIANS_PER_DEGREE) * Math.sin((longitude - lon1) * RADIANS_PER_DEGREE);
  return Math.atan(tangent / Math.sin((lon2 - lon1) * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE;
}

/** Each arc of these lines runs steadily southward, so bisection finds where it meets a parallel. */
function longitudeOfLine(line: readonly Corner[], latitude: number): number {
  const north = line.findLast(([cornerLatitude]) => cornerLatitude >= latitude);
  const south = line.find(([cornerLatitude]) => cornerLatitude < latitude);
  if (!north || !south) return (north ?? south)?.[1] ?? Number.NaN;
  let [northward, southward] = [north[1], south[1]];
  for (let step = 0; step < 40; step += 1) {
    const middle = (northward + southward) / 2;
    if (greatCircleLatitude(north, south, middle) >= latitude) northward = middle;
    else southward = middle;
  }
  return northward;
}

/** Between lines A and C, all sea beyond these parallels lies north of the Russian coast. */
function isNorthOfRussia({ latitude, longitude }: GroundPoint): boolean {
  return latitude >= (longitude > 0 && longitude < 170 ? 64 : 66.4);
}

/** `beneath` is the administration whose territory the point lies in, if any. */
export function regionAt(point: GroundPoint, beneath: string | undefined): Region {
  if (WHOLLY_REGION_1.includes(beneath ?? "")) return 1;
  if (WHOLLY_REGION_3.includes(beneath ?? "")) return 3;
  const lineB = longitudeOfLine(LINES.B, point.latitude);
  const lineC = point.latitude < 10 ? LINE_C_SOUTH : longitudeOfLine(LINES.C, point.latitude);
  const eastOfB = (longitude: number): number => (longitude - lineB + 720) % 360;
  if (eastOfB(point.longitude) <= eastOfB(longitudeOfLine(LINES.A, point.latitude))) return 1;
  if (eastOfB(point.longitude) >= eastOfB(lineC)) return 2;
  return isNorthOfRussia(point) ? 1 : 3;
}

/** The administrations of Asia that hold land between the Area's parallels and west of 60°E. */
const ASIAN = ["ARS", "BHR", "IRN", "IRQ", "ISR", "JOR", "KWT", "OMA", "QAT", "UAE", "YEM"];

/** The Area is land: Africa, and the islands on either side of it. The caller knows that the point is on land. */
export function isInAfricanBroadcastingArea(
  { latitude, longitude }: GroundPoint,
  beneath: string | undefined,
): boolean {
  if (latitude < -40 || latitude > 30 || longitude > 60 || longitude < longitudeOfLine(LINES.B, latitude)) return false;
  if (!ASIAN.includes(beneath ?? "")) return true;
  return longitude >= 45 && latitude <= greatCircleLatitude([11.5, 45], [15, 60], longitude);
}
