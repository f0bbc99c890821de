// The writers that need no typesetter.
export { csvFile, writeCsv } from "./csv.ts";
export { beamTemplate, stationTemplate } from "./templates.ts";
export { writeBeamTable, writeStation } from "./write-station.ts";
