export interface RenderedFile {
  readonly bytes: Uint8Array;
  readonly mediaType: string;
}

export const MEDIA_TYPES = {
  csv: "text/csv; charset=utf-8",
  geojson: "application/geo+json",
  json: "application/json",
  kml: "application/vnd.google-earth.kml+xml",
  pdf: "application/pdf",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  zip: "application/zip",
} as const;

export function textFile(text: string, format: keyof typeof MEDIA_TYPES): RenderedFile {
  return { bytes: new TextEncoder().encode(text), mediaType: MEDIA_TYPES[format] };
}

export function jsonFile(value: unknown): RenderedFile {
  return textFile(`${JSON.stringify(value, null, 2)}\n`, "json");
}
