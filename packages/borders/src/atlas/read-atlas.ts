// data/atlas.bin holds a line of JSON, a table of polygons, then their vertices as zigzag varint steps on a grid.
// Only the polygons near a station are ever decoded.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type MapWindow, type Polygon, type Ring, type Vertex, windowsIntersect } from "@haps/core";
import type { Parcel, TerritorySource } from "../territory-source.ts";

export interface Grid {
  readonly scale: readonly [number, number];
  readonly translate: readonly [number, number];
}

export interface AtlasHeader {
  readonly name: string;
  readonly hash: string;
  readonly grid: Grid;
  readonly owners: readonly Parcel["owner"][];
  readonly tableBytes: number;
}

/** Six 32-bit numbers: owner, offset of the vertices, then west, south, east and north in thousandths of a degree. */
const ROW_BYTES = 24;

/** A bundle copies the package's `data` folder, and names the copy in HAPS_BORDERS_DATA. */
export function atlasPath(): string {
  const folder = process.env.HAPS_BORDERS_DATA || join(dirname(fileURLToPath(import.meta.url)), "..", "..", "data");
  return join(folder, "atlas.bin");
}

function decodePolygon(bytes: Uint8Array, offset: number, { scale, translate }: Grid): Polygon {
  let at = offset;
  const next = (): number => {
    let value = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
      byte = bytes[at++] ?? 0;
      value |= (byte & 0x7f) << shift;
    }
    return (value >>> 1) ^ -(value & 1);
  };
  let x = 0;
  let y = 0;
  const rings: Ring[] = [];
  for (let ringsLeft = next(); ringsLeft > 0; ringsLeft -= 1) {
    const ring: Vertex[] = [];
    for (let left = next(); left > 0; left -= 1) {
      x += next();
      y += next();
      // Seven decimals are a centimetre, and keep the JSON short. The pole lies between two rows of the grid.
      const longitude = Math.round((x * scale[0] + translate[0]) * 1e7) / 1e7;
      ring.push([longitude, Math.max(-90, Math.round((y * scale[1] + translate[1]) * 1e7) / 1e7)]);
    }
    rings.push(ring);
  }
  return rings;
}

export function readAtlas(): TerritorySource {
  const file = readFileSync(atlasPath());
  const tableStart = file.indexOf("\n") + 1;
  const { name, hash, grid, owners, tableBytes }: AtlasHeader = JSON.parse(file.toString("utf8", 0, tableStart));
  const table = new DataView(file.buffer, file.byteOffset + tableStart, tableBytes);
  const parcelsIn = (window: MapWindow): Parcel[] => {
    const parcels: Parcel[] = [];
    for (let row = 0; row < tableBytes; row += ROW_BYTES) {
      const south = table.getInt32(row + 12, true) / 1000;
      if (south > window.north) continue;
      const north = table.getInt32(row + 20, true) / 1000;
      if (north < window.south) continue;
      const extent = {
        west: table.getInt32(row + 8, true) / 1000,
        south,
        east: table.getInt32(row + 16, true) / 1000,
        north,
      };
      if (!windowsIntersect(extent, window)) continue;
      const owner = owners[table.getInt32(row, true)];
      if (!owner) throw new Error(`${atlasPath()} is damaged.`);
      const offset = tableStart + tableBytes + table.getInt32(row + 4, true);
      let decoded: Polygon | undefined;
      parcels.push({ owner, extent, polygon: () => (decoded ??= decodePolygon(file, offset, grid)) });
    }
    return parcels;
  };
  return { name, hash, parcelsIn };
}
