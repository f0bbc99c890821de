// Turns world-atlas into data/atlas.bin, whose layout read-atlas.ts describes. To rebuild it, run this file.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { extentOf, type MapWindow, type Polygon, type Ring, windowHolds } from "@haps/core";
import { iso31661 } from "iso-3166";
import { ADMINISTRATIONS, administrationName } from "../administrations.ts";
import { cutAtAntimeridian } from "../antimeridian.ts";
import { clipPolygon } from "../clip.ts";
import type { Parcel } from "../territory-source.ts";
import { AREAS, DEPENDENT_TERRITORIES, UNITED_NATIONS_PRACTICE, WESTERN_SAHARA_BOUNDARY } from "./attribution.ts";
import { type AtlasHeader, atlasPath, type Grid } from "./read-atlas.ts";

type Shape = { id?: string; properties: { name: string } } & (
  | { type: "Polygon"; arcs: number[][] }
  | { type: "MultiPolygon"; arcs: number[][][] }
);

export interface Topology {
  transform: Grid;
  arcs: [number, number][][];
  objects: { countries: { geometries: Shape[] } };
}

export function worldAtlasPath(): string {
  return createRequire(import.meta.url).resolve("world-atlas/countries-10m.json");
}

/** TopoJSON stores each arc once, as steps on a grid. A ring lists its arcs, with `~index` for a reversed one. */
export function shapesOf({ transform, arcs, objects }: Topology): { shape: Shape; polygons: Polygon[] }[] {
  const { scale, translate } = transform;
  const lines = arcs.map((steps): Ring => {
    let [x, y] = [0, 0];
    return steps.map(([stepX, stepY]) => {
      x += stepX;
      y += stepY;
      return [x * scale[0] + translate[0], y * scale[1] + translate[1]];
    });
  });
  const ringOf = (indices: number[]): Ring =>
    indices.flatMap((index, at) => ((index < 0 ? lines[~index]?.toReversed() : lines[index]) ?? []).slice(at ? 1 : 0));
  return objects.countries.geometries.map((shape) => ({
    shape,
    polygons: (shape.type === "Polygon" ? [shape.arcs] : shape.arcs).map((rings) => rings.map(ringOf)),
  }));
}

function ownerOf({ id, properties: { name } }: Shape, extent: MapWindow): Parcel["owner"] {
  const area = AREAS[name];
  if (area) return { administration: null, name: area };
  const alpha3 = iso31661.find(({ numeric }) => numeric === id)?.alpha3;
  const administration =
    UNITED_NATIONS_PRACTICE.find(({ shape, within }) => shape === name && (!within || windowHolds(within, extent)))
      ?.administration ??
    Object.keys(DEPENDENT_TERRITORIES).find((symbol) => DEPENDENT_TERRITORIES[symbol]?.includes(name)) ??
    ADMINISTRATIONS.find((entry) => entry.alpha3 === alpha3)?.symbol;
  if (!administration) throw new Error(`The shape "${name}" belongs to nobody. Add it to attribution.ts.`);
  return { administration, name: administrationName(administration) };
}

/** A shape's polygons, cut at 180° and at the boundary of Western Sahara, each with the shape that it counts as. */
function piecesOf(shape: Shape, polygons: readonly Polygon[]): { shape: Shape; polygon: Polygon }[] {
  const { drawnWith, belongsTo, latitude } = WESTERN_SAHARA_BOUNDARY;
  if (shape.properties.name !== drawnWith)
    return polygons.flatMap(cutAtAntimeridian).map((polygon) => ({ shape, polygon }));
  const sides = [
    { shape, south: latitude, north: 90 },
    { shape: { ...shape, properties: { name: belongsTo } }, south: -90, north: latitude },
  ];
  return sides.flatMap((side) =>
    polygons.flatMap((whole) => {
      const polygon = clipPolygon(whole, { west: -180, south: side.south, east: 180, north: side.north });
      return polygon ? [{ shape: side.shape, polygon }] : [];
    }),
  );
}

function pushVarint(bytes: number[], value: number): void {
  let rest = (value << 1) ^ (value >> 31);
  for (; rest >= 0x80; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80);
  bytes.push(rest);
}

export function buildAtlas(): Buffer {
  const topology: Topology = JSON.parse(readFileSync(worldAtlasPath(), "utf8"));
  const { scale, translate } = topology.transform;
  const owners: Parcel["owner"][] = [];
  const table: number[] = [];
  const vertices: number[] = [];
  for (const drawn of shapesOf(topology)) {
    for (const { shape, polygon } of piecesOf(drawn.shape, drawn.polygons)) {
      const extent = extentOf(polygon[0] ?? []);
      const owner = ownerOf(shape, extent);
      if (!owners.some(({ name }) => name === owner.name)) owners.push(owner);
      const { west, south, east, north } = extent;
      table.push(
        owners.findIndex(({ name }) => name === owner.name),
        vertices.length,
      );
      table.push(
        Math.floor(west * 1000) - 1,
        Math.floor(south * 1000) - 1,
        Math.ceil(east * 1000) + 1,
        Math.ceil(north * 1000) + 1,
      );
      pushVarint(vertices, polygon.length);
      let [x, y] = [0, 0];
      for (const ring of polygon) {
        pushVarint(vertices, ring.length);
        for (const [longitude, latitude] of ring) {
          const nextX = Math.round((longitude - translate[0]) / scale[0]);
          const nextY = Math.round((latitude - translate[1]) / scale[1]);
          pushVarint(vertices, nextX - x);
          pushVarint(vertices, nextY - y);
          [x, y] = [nextX, nextY];
        }
      }
    }
  }

  const rows = Buffer.alloc(4 * table.length);
  for (const [at, value] of table.entries()) rows.writeInt32LE(value, 4 * at);
  const body = Buffer.concat([rows, Buffer.from(vertices)]);
  const contents = { grid: { scale, translate }, owners, tableBytes: rows.length };
  const header: AtlasHeader = {
    name: "Natural Earth 1:10m (world-atlas 2.0.2)",
    hash: createHash("sha256").update(JSON.stringify(contents)).update(body).digest("hex"),
    ...contents,
  };
  return Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), body]);
}

if (import.meta.main) writeFileSync(atlasPath(), buildAtlas());
