import { type GroundPoint, type Position, type Station, wrapLongitude } from "@haps/core";

/** The parts of a station that decide its surroundings. */
export type Placement = Pick<Station, "position" | "administration" | "country">;

export function cornersOf({
  latitude,
  longitude,
  latitudeToleranceDeg,
  longitudeToleranceDeg,
}: Position): GroundPoint[] {
  return [-1, 1].flatMap((north) =>
    [-1, 1].map((east) => ({
      latitude: latitude + north * latitudeToleranceDeg,
      longitude: wrapLongitude(longitude + east * longitudeToleranceDeg),
    })),
  );
}
