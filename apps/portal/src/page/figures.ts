import type { Excess } from "@haps/consultation";
import { type GroundPoint, roundUpDb } from "@haps/core";
import { excessText, pfdUnit, signed } from "@haps/documents/notation";

export const PFD_UNIT = pfdUnit("MHz");

/** A level is never shown lower than it is. */
export function level(levelDb: number | null | undefined): string {
  return levelDb === null || levelDb === undefined ? "–" : signed(roundUpDb(levelDb), 2);
}

export function excess(excessDb: number | null | undefined): string {
  return excessDb === null || excessDb === undefined ? "–" : excessText(roundUpDb(excessDb));
}

export function place({ latitude, longitude }: GroundPoint, decimals?: number): string {
  const part = (degrees: number, sides: string): string =>
    `${signed(Math.abs(degrees), decimals)}°\u00a0${sides[degrees < 0 ? 1 : 0]}`;
  return `${part(latitude, "NS")}, ${part(longitude, "EW")}`;
}

export function band({ lowMHz, highMHz }: { readonly lowMHz: number; readonly highMHz: number }): string {
  return `${lowMHz}–${highMHz}\u00a0MHz`;
}

/** A rule of distance has no excess in dB. */
export function excessOrDistance({ excessDb, distanceKm }: Excess): string {
  return distanceKm === null ? excess(excessDb) : `${distanceKm} km away`;
}
