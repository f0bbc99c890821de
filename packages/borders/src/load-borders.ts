import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { fileCause, inputError, type Surroundings } from "@haps/core";
import { readAtlas } from "./atlas/read-atlas.ts";
import type { Placement } from "./placement.ts";
import { BORDERS_LIMITS, readGeoJson } from "./read-geojson.ts";
import { surroundingsOf } from "./surroundings.ts";

export interface Borders {
  readonly name: string;
  readonly hash: string;
  /** Throws an InputError for an unknown symbol, and for own borders that draw nothing near the station. */
  surroundingsOf(station: Placement): Surroundings;
}

function readBordersFile(path: string): Uint8Array {
  let message: string;
  try {
    const status = statSync(path);
    if (!status.isFile()) message = "is not a file";
    else if (status.size > BORDERS_LIMITS.bytes) message = `is larger than ${BORDERS_LIMITS.bytes / 2 ** 20} MiB`;
    else return readFileSync(path);
  } catch (error) {
    message = fileCause(error as NodeJS.ErrnoException, "read");
  }
  throw inputError(path, `the borders file ${message}`);
}

/** The default atlas, or an operator's GeoJSON file. */
export function loadBorders(path?: string): Borders {
  const atlas = readAtlas();
  const source = path === undefined ? atlas : readGeoJson(readBordersFile(path), basename(path));
  return { name: source.name, hash: source.hash, surroundingsOf: (station) => surroundingsOf(station, source, atlas) };
}
