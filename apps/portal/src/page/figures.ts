import { type GroundPoint, roundUpDb } from "@haps/core";

export const PFD_UNIT = "dB(W/(m²·MHz))";

export function figure(value: number, decimals?: number): string {
  return (decimals === undefined ? String(value) : value.toFixed(decimals)).replace(/^-/, "−");
}

/** A level is never shown lower than it is. */
export function level(levelDb: number | null | undefined): string {
  return levelDb === null || levelDb === undefined ? "–" : figure(roundUpDb(levelDb), 2);
}

export function excess(excessDb: number | null | undefined): string {
  return `${(excessDb ?? 0) > 0 ? "+" : ""}${level(excessDb)}`;
}

export function place({ latitude, longitude }: GroundPoint, decimals?: number): string {
  const part = (degrees: number, sides: string): string =>
    `${figure(Math.abs(degrees), decimals)}°\u00a0${sides[degrees < 0 ? 1 : 0]}`;
  return `${part(latitude, "NS")}, ${part(longitude, "EW")}`;
}

export function band({ lowMHz, highMHz }: { readonly lowMHz: number; readonly highMHz: number }): string {
  return `${lowMHz}–${highMHz}\u00a0MHz`;
}
