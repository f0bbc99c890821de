import { type MapWindow, type Polygon, type Territory, windowsIntersect } from "@haps/core";
import { clipPolygon } from "./clip.ts";

/** One polygon, whose vertices need not be read until a window reaches it. */
export interface Parcel {
  readonly owner: Pick<Territory, "administration" | "name">;
  readonly extent: MapWindow;
  polygon(): Polygon;
}

export interface TerritorySource {
  readonly name: string;
  /** SHA-256, in hexadecimal. */
  readonly hash: string;
  parcelsIn(window: MapWindow): Parcel[];
}

/** One territory for each administration or area that the windows reach, cut to them. */
export function territoriesIn(source: TerritorySource, windows: readonly MapWindow[]): Territory[] {
  const territories = new Map<string, Parcel["owner"] & { polygons: Polygon[] }>();
  for (const window of windows) {
    for (const { owner, polygon } of source.parcelsIn(window)) {
      const clipped = clipPolygon(polygon(), window);
      if (!clipped) continue;
      const key = owner.administration ?? `area ${owner.name}`;
      const territory = territories.get(key) ?? { ...owner, polygons: [] };
      territory.polygons.push(clipped);
      territories.set(key, territory);
    }
  }
  return [...territories].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, territory]) => territory);
}

export function sourceOf(name: string, hash: string, parcels: readonly Parcel[]): TerritorySource {
  return { name, hash, parcelsIn: (window) => parcels.filter(({ extent }) => windowsIntersect(extent, window)) };
}
