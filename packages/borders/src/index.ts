export { type Borders, loadBorders } from "./load-borders.ts";
export { BORDERS_LIMITS } from "./read-geojson.ts";
