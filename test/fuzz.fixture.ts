// What the parsers are fuzzed with.
import { InputError } from "@haps/core";
import * as fc from "fast-check";

const PIECES = [
  ..."0123456789.,;:-+ °′″'\"NSEWdms/{}[]<>\\\n\t\0−٣",
  "46",
  "2028",
  "e9",
  "GHz",
  "null",
  "//",
  "Total",
  "unwanted",
  "\ud800",
];

/** Short runs of what means something to one parser or another. */
export const scraps = fc.array(fc.constantFrom(...PIECES), { maxLength: 10 }).map((pieces) => pieces.join(""));
export const edits = fc.array(fc.tuple(fc.nat(100_000), fc.nat(6), scraps), { minLength: 1, maxLength: 3 });
export const edited = (text, changes) =>
  changes.reduce(
    (now, [at, length, scrap]) => now.slice(0, at % now.length) + scrap + now.slice((at % now.length) + length),
    text,
  );

/** Numbers with as many digits as a double holds, and with as few as people write. */
export const between = (min, max) =>
  fc.oneof(
    fc.double({ min, max, noNaN: true }),
    fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000),
  );

/** What `read` gives, or null where it refuses with a worded fault. Any other failure is thrown on. */
export async function valueOrRefusal(read) {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError) || !error.faults[0]?.message) throw error;
    return null;
  }
}
