export const ANNEX_FORMATS = ["pdf", "xlsx", "json", "geojson", "kml"] as const;

export type AnnexFormat = (typeof ANNEX_FORMATS)[number];
