export { type Antenna, antennaGain, type Envelope, envelopeOf, worstPatternExcess } from "./antenna.ts";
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
export { type FieldSample, pfdField, type RuleSample } from "./pfd-field.ts";
export { polygonContains } from "./polygon.ts";
export * from "./result.ts";
export * from "./round-up.ts";
export { DEFAULT_EDITION, EDITIONS, ruleTitle } from "./rules/editions.ts";
export { type Band, type Edition, limitDb, type PfdRule, protects } from "./rules/rule.ts";
export { formatBands } from "./spectrum.ts";
export * from "./station.ts";
export * from "./surroundings.ts";
export { angleBetweenDeg, type Vector } from "./vector.ts";
