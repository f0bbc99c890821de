import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ADMINISTRATIONS } from "../administrations.ts";
import { ownerAt } from "../territory-source.ts";
import { AREAS } from "./attribution.ts";
import { buildAtlas, shapesOf, worldAtlasPath } from "./build-atlas.ts";
import { atlasPath, readAtlas } from "./read-atlas.ts";

const atlas = readAtlas();
const parcels = atlas.parcelsIn({ west: -180, south: -90, east: 180, north: 90 });

test("the committed atlas is what the script builds from world-atlas", () => {
  expect(buildAtlas().equals(readFileSync(atlasPath()))).toBe(true);
});

test("no vertex of world-atlas is dropped", () => {
  const key = ([longitude, latitude]) =>
    (Math.round((longitude + 180) * 1e4) % 3_600_000) * 1e7 + Math.round(latitude * 1e4 + 0.123);
  const tidy = (vertex) => vertex.map((degrees) => Math.round(degrees * 1e7) / 1e7);
  const kept = new Set(parcels.flatMap(({ polygon }) => polygon().flat().map(key)));
  const shapes = shapesOf(JSON.parse(readFileSync(worldAtlasPath(), "utf8")));
  const lacking = shapes.filter(({ polygons }) => polygons.flat(2).some((vertex) => !kept.has(key(tidy(vertex)))));
  expect([shapes.length, lacking.map(({ shape }) => shape.properties.name)]).toEqual([255, []]);
});

test("every administration has ground, and all other ground is a named area", () => {
  const owners = new Set(parcels.map(({ owner }) => owner.administration ?? owner.name));
  expect([...owners].sort()).toEqual([...ADMINISTRATIONS.map(({ symbol }) => symbol), ...Object.values(AREAS)].sort());
});

test.each([
  ["Simferopol", 44.95, 34.1, "UKR"],
  ["Krasnodar", 45.04, 38.98, "RUS"],
  ["Hargeisa", 9.56, 44.06, "SOM"],
  ["northern Cyprus", 35.25, 33.5, "CYP"],
  ["Åland", 60.15, 19.95, "FIN"],
  ["Western Sahara, west of the berm", 25, -14, "Western Sahara"],
  ["Western Sahara, east of the berm", 22, -13.5, "Western Sahara"],
  ["just south of 27°40′N", 27.65, -12, "Western Sahara"],
  ["just north of it", 27.68, -12, "MRC"],
  ["Greenland", 72, -40, "DNK"],
  ["Lesotho, in a hole", -29.5, 28.2, "LSO"],
  ["Chukotka, on 180°", 67, 180, "RUS"],
  ["Chukotka, east of 180°", 67, -178, "RUS"],
  ["the South Pole", -89.9, 12, "Antarctica"],
  ["the Atlantic at Chukotka's latitude", 67, 0, undefined],
])("%s", (_, latitude, longitude, wanted) => {
  const owner = ownerAt(atlas, { latitude, longitude });
  expect(owner?.administration ?? owner?.name).toBe(wanted);
});

test("no sliver of Morocco is left south of 27°40′N", () => {
  const latitudes = parcels
    .filter(({ owner }) => owner.administration === "MRC")
    .flatMap(({ polygon }) =>
      polygon()
        .flat()
        .map((vertex) => vertex[1]),
    );
  expect(Math.min(...latitudes)).toBeCloseTo(27 + 40 / 60, 2);
  expect(
    new Set(
      parcels
        .find(({ owner }) => owner.administration === "MRC")
        .polygon()[0]
        .filter((vertex) => vertex[1] < 27.667)
        .map(String),
    ).size,
  ).toBe(2);
});
