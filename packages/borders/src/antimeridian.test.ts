import { polygonContains } from "@haps/core";
import { expect, test } from "vitest";
import { cutAtAntimeridian } from "./antimeridian.ts";

/** A closed ring from "longitude latitude, …". */
function ring(text) {
  const vertices = text.split(",").map((pair) => pair.trim().split(" ").map(Number));
  return [...vertices, vertices[0]];
}
const covers = (pieces, text) =>
  ring(text)
    .slice(0, -1)
    .map(([longitude, latitude]) => pieces.some((piece) => polygonContains(piece, { latitude, longitude })));

test("two arms across 180° become two pieces, with no line between them", () => {
  const pieces = cutAtAntimeridian([ring("178 0, -178 0, -178 1, 179 1, 179 2, -178 2, -178 3, 178 3")]);
  expect(pieces).toHaveLength(3);
  expect(covers(pieces, "178.5 1.5, -179 0.5, -179 2.5, -179 1.5, 179.5 1.5, 0 0.5")).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

test("holes keep their place, across the cut and beside it", () => {
  const pieces = cutAtAntimeridian([
    ring("170 0, -170 0, -170 9, 170 9"),
    ring("-179 1, 179 1, 179 2, -179 2"),
    ring("-175 4, -174 4, -174 5, -175 5"),
  ]);
  expect(covers(pieces, "179.5 1.5, -179.5 1.5, -174.5 4.5, 179.5 3, -179.5 3")).toEqual([
    false,
    false,
    false,
    true,
    true,
  ]);
});

test("longitudes from 0° to 360° are taken too", () => {
  expect(covers(cutAtAntimeridian([ring("170 0, 190 0, 190 9, 170 9")]), "175 1, -175 1, -165 1")).toEqual([
    true,
    true,
    false,
  ]);
});

test("a ring round a pole holds that pole", () => {
  const pieces = cutAtAntimeridian([ring("10 80, 130 81, -110 82")]);
  expect(covers(pieces, "0 89, 179 85, -179 85, 0 70")).toEqual([true, true, true, false]);
  expect(pieces.flat(2).every(([longitude]) => Math.abs(longitude) <= 180)).toBe(true);
});
