import { roundStep } from "@haps/documents/notation";
import type { PlanePoint } from "./plane.ts";

export const WIDTH = 720;
export const HEIGHT = 560;

export interface View {
  readonly centre: PlanePoint;
  /** From the centre to the top edge. */
  readonly reachKm: number;
}

export const unitsPerKm = ({ reachKm }: View): number => HEIGHT / 2 / reachKm;

export function toCanvas(view: View, [x, y]: PlanePoint): PlanePoint {
  const scale = unitsPerKm(view);
  return [WIDTH / 2 + (x - view.centre[0]) * scale, HEIGHT / 2 + (y - view.centre[1]) * scale];
}

export function fromCanvas(view: View, [x, y]: PlanePoint): PlanePoint {
  const scale = unitsPerKm(view);
  return [view.centre[0] + (x - WIDTH / 2) / scale, view.centre[1] + (y - HEIGHT / 2) / scale];
}

/** The longest round distance that fits in a quarter of the map's width. */
export function scaleBarKm(view: View): number {
  return roundStep(WIDTH / 4 / unitsPerKm(view));
}

/** Of the points in view and clear of the `taken` ones, the one nearest to their middle. */
export function placeForName(
  view: View,
  points: readonly PlanePoint[],
  taken: readonly PlanePoint[],
): PlanePoint | undefined {
  const seen = points
    .map((point) => toCanvas(view, point))
    .filter(([x, y]) => x > 30 && x < WIDTH - 30 && y > 30 && y < HEIGHT - 40)
    .filter(([x, y]) => taken.every((other) => Math.hypot(x - other[0], y - other[1]) > 24));
  // The points lie on rings about the platform, so each stands for an area that grows with the square of its distance.
  const platform = toCanvas(view, [0, 0]);
  const weight = ([x, y]: PlanePoint): number => (x - platform[0]) ** 2 + (y - platform[1]) ** 2;
  const total = seen.reduce((sum, point) => sum + weight(point), 0);
  const mean = (axis: 0 | 1): number => seen.reduce((sum, point) => sum + weight(point) * point[axis], 0) / total;
  const [middleX, middleY] = [mean(0), mean(1)];
  const apart = ([x, y]: PlanePoint): number => Math.hypot(x - middleX, y - middleY);
  return seen.toSorted((a, b) => apart(a) - apart(b))[0];
}
