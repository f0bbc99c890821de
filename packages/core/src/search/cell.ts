// A cell is a piece of ground together with a piece of the tolerance box.
import type { Position } from "../station.ts";
import { LATITUDE, LONGITUDE, type Patch } from "./patch.ts";

/**
 * One coordinate of a cell, in degrees: a range for the ground point, one for the platform, and one for their
 * difference. Narrowing only the difference follows the ridge that appears when both move together.
 */
export class Span {
  readonly groundLow: number;
  readonly groundHigh: number;
  readonly platformLow: number;
  readonly platformHigh: number;
  readonly offsetLow: number;
  readonly offsetHigh: number;

  /** Narrows each range to what the other two allow. */
  constructor(
    groundLow: number,
    groundHigh: number,
    platformLow: number,
    platformHigh: number,
    offsetLow: number,
    offsetHigh: number,
  ) {
    this.groundLow = Math.max(groundLow, platformLow + offsetLow - ROUNDING_DEG);
    this.groundHigh = Math.min(groundHigh, platformHigh + offsetHigh + ROUNDING_DEG);
    this.platformLow = Math.max(platformLow, groundLow - offsetHigh - ROUNDING_DEG);
    this.platformHigh = Math.min(platformHigh, groundHigh - offsetLow + ROUNDING_DEG);
    this.offsetLow = Math.max(offsetLow, groundLow - platformHigh);
    this.offsetHigh = Math.min(offsetHigh, groundHigh - platformLow);
  }

  get isEmpty(): boolean {
    return this.groundLow > this.groundHigh || this.platformLow > this.platformHigh;
  }

  get groundMiddle(): number {
    return (this.groundLow + this.groundHigh) / 2;
  }

  get platformMiddle(): number {
    return (this.platformLow + this.platformHigh) / 2;
  }

  withGround(low: number, high: number): Span {
    if (low <= this.groundLow && high >= this.groundHigh) return this;
    const { platformLow, platformHigh, offsetLow, offsetHigh } = this;
    return new Span(
      Math.max(low, this.groundLow),
      Math.min(high, this.groundHigh),
      platformLow,
      platformHigh,
      offsetLow,
      offsetHigh,
    );
  }

  halves(range: "ground" | "platform" | "offset"): [Span, Span] {
    const { groundLow, groundHigh, platformLow, platformHigh, offsetLow, offsetHigh } = this;
    if (range === "ground")
      return [this.withGround(groundLow, this.groundMiddle), this.withGround(this.groundMiddle, groundHigh)];
    if (range === "platform") {
      return [
        new Span(groundLow, groundHigh, platformLow, this.platformMiddle, offsetLow, offsetHigh),
        new Span(groundLow, groundHigh, this.platformMiddle, platformHigh, offsetLow, offsetHigh),
      ];
    }
    const middle = (offsetLow + offsetHigh) / 2;
    return [
      new Span(groundLow, groundHigh, platformLow, platformHigh, offsetLow, middle),
      new Span(groundLow, groundHigh, platformLow, platformHigh, middle, offsetHigh),
    ];
  }
}

/** Keeps rounding from emptying a range that is a single point. */
const ROUNDING_DEG = 1e-12;

export interface Cell {
  readonly patch: Patch;
  readonly latitude: Span;
  readonly longitude: Span;
  readonly altitudeLowKm: number;
  readonly altitudeHighKm: number;
}

export type Cut =
  "altitude" | { readonly axis: "latitude" | "longitude"; readonly range: "ground" | "platform" | "offset" };

/** A ground point and a platform position. */
export interface Placing {
  latitude: number;
  longitude: number;
  platformLatitude: number;
  platformLongitude: number;
  altitudeKm: number;
}

export function rootCell(patch: Patch, position: Position): Cell {
  const { latitude, longitude, altitudeKm, latitudeToleranceDeg, longitudeToleranceDeg, altitudeToleranceKm } =
    position;
  const { west, south, east, north } = patch.box;
  return {
    patch,
    latitude: new Span(
      south,
      north,
      latitude - latitudeToleranceDeg,
      latitude + latitudeToleranceDeg,
      -Infinity,
      Infinity,
    ),
    longitude: new Span(
      west,
      east,
      longitude - longitudeToleranceDeg,
      longitude + longitudeToleranceDeg,
      -Infinity,
      Infinity,
    ),
    altitudeLowKm: altitudeKm - altitudeToleranceKm,
    altitudeHighKm: altitudeKm + altitudeToleranceKm,
  };
}

/** Cells that together hold every point of `cell`. */
export function divide(cell: Cell, cut: Cut): Cell[] {
  const { patch, latitude, longitude, altitudeLowKm, altitudeHighKm } = cell;
  if (cut === "altitude") {
    const middleKm = (altitudeLowKm + altitudeHighKm) / 2;
    return [
      { patch, latitude, longitude, altitudeLowKm, altitudeHighKm: middleKm },
      { patch, latitude, longitude, altitudeLowKm: middleKm, altitudeHighKm },
    ];
  }
  const parts: Cell[] = [];
  const add = (part: Patch, latitude: Span, longitude: Span): void => {
    if (!latitude.isEmpty && !longitude.isEmpty)
      parts.push({ patch: part, latitude, longitude, altitudeLowKm, altitudeHighKm });
  };
  if (cut.range === "ground" && !patch.isFull) {
    for (const half of patch.halves(cut.axis === "latitude" ? LATITUDE : LONGITUDE)) {
      add(
        half,
        latitude.withGround(half.box.south, half.box.north),
        longitude.withGround(half.box.west, half.box.east),
      );
    }
  } else if (cut.axis === "latitude") for (const half of latitude.halves(cut.range)) add(patch, half, longitude);
  else for (const half of longitude.halves(cut.range)) add(patch, latitude, half);
  return parts;
}
