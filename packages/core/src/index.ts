export * from "./input-error.ts";
export * from "./result.ts";
export * from "./round-up.ts";
export * from "./station.ts";
export * from "./surroundings.ts";
