export { type Antenna, antennaGain, type Envelope, envelopeOf, worstPatternExcess } from "./antenna.ts";
export { type CheckOptions, checkStation, checkStationInSteps, ENGINE_VERSION } from "./check-station.ts";
export {
  beamAxis,
  coneDirection,
  horizonDistanceKm,
  horizonPoint,
  lineOfSight,
  type Platform,
  rayToGround,
  spreadingLossDb,
  toEcefKm,
  wrapLongitude,
} from "./geodesy.ts";
export * from "./input-error.ts";
export * from "./map-window.ts";
export { pfdAtSite, type SitePfd, sitePfdSchema } from "./pfd-at-site.ts";
export { type FieldSample, pfdField, type RuleSample } from "./pfd-field.ts";
export { polygonContains } from "./polygon.ts";
export { formatPoint } from "./remarks.ts";
export { explainExcess } from "./remedy/explain-excess.ts";
export { type PlanOptions, planPower } from "./remedy/plan-power.ts";
export * from "./remedy/remedy-format.ts";
export * from "./result.ts";
export * from "./round-up.ts";
export { DEFAULT_EDITION, EDITIONS, ruleTitle } from "./rules/editions.ts";
export { type Band, type Edition, limitDb, type PfdRule, protects } from "./rules/rule.ts";
export { assignedBands, formatBands } from "./spectrum.ts";
export * from "./station.ts";
export * from "./surroundings.ts";
export { DEFAULT_GAP_DB } from "./survey.ts";
export { angleBetweenDeg, distanceBetween, RADIANS_PER_DEGREE, type Vector } from "./vector.ts";

export { rulesOf, type Shortfalls, shortfallsOf } from "./verdict.ts";
