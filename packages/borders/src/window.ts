// The part of the map that a station can affect, and the cutting of polygons to it.
import type { Polygon, Position, Ring } from "@haps/core";

export interface Window {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

/** A degree of arc is never shorter, on the ellipsoid. */
const SHORTEST_DEGREE_KM = 110.57;
const RADIANS = Math.PI / 180;

/** One window, or two that meet at 180°, holding all ground within `reachKm` of the tolerance box. */
export function windowsAround(position: Position, reachKm: number): Window[] {
  const reachDeg = reachKm / SHORTEST_DEGREE_KM;
  const south = Math.max(-90, position.latitude - position.latitudeToleranceDeg - reachDeg);
  const north = Math.min(90, position.latitude + position.latitudeToleranceDeg + reachDeg);
  if (south === -90 || north === 90) return [{ west: -180, south, east: 180, north }];

  const poleward = Math.abs(position.latitude) + position.latitudeToleranceDeg;
  const spanDeg =
    Math.asin(Math.min(1, Math.sin(reachDeg * RADIANS) / Math.cos(poleward * RADIANS))) / RADIANS +
    position.longitudeToleranceDeg;
  return [-360, 0, 360]
    .map((turn) => ({
      west: Math.max(-180, position.longitude + turn - spanDeg),
      south,
      east: Math.min(180, position.longitude + turn + spanDeg),
      north,
    }))
    .filter(({ west, east }) => west < east);
}

export function extentOf(ring: Ring): Window {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of ring) {
    west = Math.min(west, point[0]);
    east = Math.max(east, point[0]);
    south = Math.min(south, point[1]);
    north = Math.max(north, point[1]);
  }
  return { west, south, east, north };
}

export function intersects(a: Window, b: Window): boolean {
  return a.west <= b.east && a.east >= b.west && a.south <= b.north && a.north >= b.south;
}

/** One step of Sutherland and Hodgman's clipping: keeps the side where `sign·(coordinate − limit) ≤ 0`. */
function clipSide(ring: Ring, axis: 0 | 1, limit: number, sign: 1 | -1): Ring {
  const other = axis === 0 ? 1 : 0;
  const kept: Ring[number][] = [];
  let from: Ring[number] | undefined;
  for (const to of ring) {
    const beyond = sign * (to[axis] - limit);
    if (from && beyond * sign * (from[axis] - limit) < 0) {
      const crossing = from[other] + ((limit - from[axis]) / (to[axis] - from[axis])) * (to[other] - from[other]);
      kept.push(axis === 0 ? [limit, crossing] : [crossing, limit]);
    }
    if (beyond <= 0) kept.push(to);
    from = to;
  }
  if (kept[0] && kept[0].join() !== kept.at(-1)?.join()) kept.push(kept[0]);
  return kept;
}

/** Pieces stay joined by lines of no width along the window's edge, which lies beyond every rule's reach. */
export function clipPolygon(polygon: Polygon, window: Window): Polygon | null {
  const [outline, ...holes] = polygon.map((whole) => {
    const extent = extentOf(whole);
    let ring = whole;
    if (extent.east > window.east) ring = clipSide(ring, 0, window.east, 1);
    if (extent.west < window.west) ring = clipSide(ring, 0, window.west, -1);
    if (extent.north > window.north) ring = clipSide(ring, 1, window.north, 1);
    if (extent.south < window.south) ring = clipSide(ring, 1, window.south, -1);
    return ring;
  });
  return outline?.length ? [outline, ...holes.filter((hole) => hole.length > 0)] : null;
}
