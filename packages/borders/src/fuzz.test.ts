import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { folderForTests } from "../../../test/folder.fixture.ts";
import { between, edited, edits, valueOrRefusal } from "../../../test/fuzz.fixture.ts";
import { rectangle, stationWith } from "../../core/src/stations.fixture.ts";
import { loadBorders } from "./index.ts";

const path = join(await folderForTests(), "own.geojson");
const FRANCE = {
  properties: { administration: "F" },
  geometry: { type: "Polygon", coordinates: [rectangle(5, 45, 6, 47), rectangle(5.2, 45.5, 5.4, 46)] },
};
const fileOf = (...features) => JSON.stringify({ type: "FeatureCollection", features });
const polygon = (coordinates) => ({ ...FRANCE, geometry: { type: "Polygon", coordinates } });

const longitudes = fc.oneof(between(-360, 360), between(170, 190), fc.constantFrom(-360, -180, 0, 180, 360));
const latitudes = fc.oneof(between(-90, 90), fc.constantFrom(-90, 0, 46, 90));
const rings = fc.array(fc.tuple(longitudes, latitudes), { minLength: 3, maxLength: 8 });
const anywhere = [
  (value) => value,
  (properties) => ({ ...FRANCE, properties }),
  (geometry) => ({ ...FRANCE, geometry }),
  polygon,
  (value) => polygon([[value, [5, 45], [6, 45], [6, 47]]]),
];

test.each([
  ["damaged text", edits.map((changes) => edited(fileOf(FRANCE), changes))],
  ["stray bytes", fc.uint8Array({ maxLength: 50 })],
  [
    "any value in any place",
    fc.tuple(fc.jsonValue(), fc.constantFrom(...anywhere)).map(([value, put]) => fileOf(put(value))),
  ],
  ["tangled rings", fc.array(rings, { minLength: 1, maxLength: 3 }).map((tangle) => fileOf(polygon(tangle)))],
])("borders of %s give closed rings on the map, or a named fault", async (_, files) => {
  await fc.assert(
    fc.asyncProperty(files, fc.constantFrom(6.5, 179.9), async (file, longitude) => {
      writeFileSync(path, file);
      const ground = await valueOrRefusal(() =>
        loadBorders(path).surroundingsOf(stationWith({ position: { latitude: 46, longitude } })),
      );
      for (const ring of ground?.territories.flatMap(({ polygons }) => polygons.flat()) ?? []) {
        expect(ring.at(-1)).toEqual(ring[0]);
        expect(ring.filter(([x, y]) => !(Math.abs(x) <= 180 && Math.abs(y) <= 90))).toEqual([]);
      }
    }),
    { seed: 221, numRuns: 300 },
  );
});
