// How figures are written, in the files, on the pages and by the CLI. Safe in a browser.
import type { Finding } from "@haps/core";

/** With a true minus sign. */
export function signed(value: number, decimals?: number): string {
  return (decimals === undefined ? String(value) : value.toFixed(decimals)).replace(/^-/, "−");
}

export const excessText = (excessDb: number): string => `${excessDb > 0 ? "+" : ""}${signed(excessDb, 2)}`;

export const pfdUnit = (per: Finding["per"] | null): string => `dB(W/(m²·${per ?? "MHz"}))`;

export function instantText(instant: string): string {
  return `${new Date(instant).toISOString().slice(0, 19).replace("T", " ")} UTC`;
}

export const percent = (share: number): string => `${Number((100 * share).toPrecision(3))}%`;

/** The largest of 1, 2 or 5 times a power of ten that does not pass `most`. */
export function roundStep(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return Number((([5, 2].find((factor) => factor * power <= most) ?? 1) * power).toPrecision(1));
}
