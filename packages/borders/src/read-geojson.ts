// An operator's own borders: a GeoJSON FeatureCollection whose features have `properties.administration`.

import { createHash } from "node:crypto";
import {
  extentOf,
  type Fault,
  InputError,
  inputError,
  type Polygon,
  parseInput,
  type Ring,
  type Vertex,
  windowsIntersect,
} from "@haps/core";
import { z } from "zod";
import { administrationName, isAdministration, unknownSymbolMessage } from "./administrations.ts";
import { cutAtAntimeridian } from "./antimeridian.ts";
import { type Parcel, sourceOf, type TerritorySource } from "./territory-source.ts";

export const BORDERS_LIMITS = { bytes: 64 * 2 ** 20, vertices: 2_000_000 } as const;

const MOST_FAULTS = 20;

// GeoJSON allows members of any other name, so these objects are not strict.
const geometrySchema = z.discriminatedUnion(
  "type",
  [
    z.object({ type: z.literal("Polygon"), coordinates: z.array(z.array(z.unknown())).min(1) }),
    z.object({ type: z.literal("MultiPolygon"), coordinates: z.array(z.array(z.array(z.unknown())).min(1)).min(1) }),
  ],
  { error: "must be a Polygon or a MultiPolygon" },
);

const ownerSchema = z
  .object({
    administration: z
      .string()
      .trim()
      .refine(isAdministration, { error: ({ input }) => unknownSymbolMessage(String(input)) })
      .nullable(),
    name: z.unknown().optional(),
  })
  .transform(({ administration, name }, context): Parcel["owner"] => {
    if (administration !== null) return { administration, name: administrationName(administration) };
    if (typeof name === "string" && /^\P{Cc}{1,200}$/u.test(name.trim())) return { administration, name: name.trim() };
    const message = "must name the area, in one line of up to 200 characters, where administration is null";
    context.addIssue({ code: "custom", path: ["name"], message });
    return z.NEVER;
  });

const collectionSchema = z.object({
  type: z.literal("FeatureCollection"),
  crs: z
    .unknown()
    .refine(
      (crs) => crs === null || /CRS:?84|\b4326\b/.test(JSON.stringify(crs)),
      "must be WGS 84 longitude and latitude",
    )
    .optional(),
  features: z.array(z.object({ properties: ownerSchema, geometry: geometrySchema })).min(1),
});

function parseJson(bytes: Uint8Array): unknown {
  // JSON starts with ASCII, so a zero byte or a byte-order mark gives UTF-16 away.
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw inputError("", "is not UTF-8 or UTF-16 text; save it as UTF-8");
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    // The message quotes the file, line ends and all.
    throw inputError("", `is not JSON: ${(error as Error).message.replace(/\p{Cc}+/gu, " ")}`);
  }
}

function ringOf(positions: readonly unknown[], field: string): Ring {
  const ring = positions.map((position, at): Vertex => {
    const [longitude, latitude]: unknown[] = Array.isArray(position) ? position : [];
    if (typeof longitude !== "number" || typeof latitude !== "number") {
      throw inputError(`${field}[${at}]`, "must be two numbers, [longitude, latitude]");
    }
    if (Math.abs(longitude) > 360 || Math.abs(latitude) > 90) {
      throw inputError(`${field}[${at}]`, `must be [longitude, latitude] in degrees, not [${longitude}, ${latitude}]`);
    }
    return [longitude, latitude];
  });
  if (!ring[0] || ring.length < 3) throw inputError(field, "must have at least 3 positions");
  if (ring.every(([longitude]) => Math.abs(longitude) === 180)) {
    throw inputError(
      field,
      "has no width, because edges take the short way across 180°; add vertices along its long edges",
    );
  }
  return ring[0].join() === ring.at(-1)?.join() ? ring : [...ring, ring[0]];
}

/** A hole outside its outline is usually an island written in the wrong place, which would otherwise be lost. */
function polygonOf(rings: readonly (readonly unknown[])[], field: string): Polygon[] {
  const polygon = rings.map((ring, at) => ringOf(ring, `${field}[${at}]`));
  const [outline, ...holes] = polygon.map(extentOf);
  const stray =
    outline && outline.east - outline.west <= 180 ? holes.findIndex((hole) => !windowsIntersect(hole, outline)) : -1;
  if (stray >= 0)
    throw inputError(`${field}[${stray + 1}]`, "is a hole outside its outline; put islands in a MultiPolygon");
  return cutAtAntimeridian(polygon);
}

function parcelsOf(bytes: Uint8Array): Parcel[] {
  const { features } = parseInput(collectionSchema, parseJson(bytes));
  let vertices = 0;
  return features.flatMap(({ properties: owner, geometry }, feature) => {
    const field = `features[${feature}].geometry.coordinates`;
    const single = geometry.type === "Polygon";
    return (single ? [geometry.coordinates] : geometry.coordinates).flatMap((rings, at) => {
      vertices += rings.reduce((sum, ring) => sum + ring.length, 0);
      if (vertices > BORDERS_LIMITS.vertices) {
        throw inputError(
          "",
          `has more than ${BORDERS_LIMITS.vertices} vertices; simplify it, or keep only the neighbours`,
        );
      }
      return polygonOf(rings, single ? field : `${field}[${at}]`).map((polygon) => ({
        owner,
        extent: extentOf(polygon[0] ?? []),
        polygon: () => polygon,
      }));
    });
  });
}

export function readGeoJson(bytes: Uint8Array, name: string): TerritorySource {
  try {
    return sourceOf(name, createHash("sha256").update(bytes).digest("hex"), parcelsOf(bytes));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const inFile = ({ field, message }: Fault): Fault => ({ field: field ? `${name}, ${field}` : name, message });
    const faults = error.faults.slice(0, MOST_FAULTS);
    const more = error.faults.length - faults.length;
    if (more > 0) faults.push({ field: "", message: `has ${more} more faults` });
    throw new InputError(faults.map(inFile));
  }
}
