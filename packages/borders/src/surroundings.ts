import {
  EDITIONS,
  type Fault,
  type GroundPoint,
  InputError,
  type Region,
  type Surroundings,
  sightKm,
  windowsAround,
} from "@haps/core";
import {
  administrationOfCountry,
  isAdministration,
  isCountry,
  nameOf,
  unknownSymbolMessage,
} from "./administrations.ts";
import { coverageOf } from "./coverage.ts";
import { cornersOf, type Placement } from "./placement.ts";
import { isInAfricanBroadcastingArea, regionAt } from "./region.ts";
import { ownerAt, ownerLabel, type Parcel, partOf, type TerritorySource, territoriesIn } from "./territory-source.ts";

/** Keeps the cut edges of the window clear of every rule. */
const MARGIN_KM = 20;
const RULE_REACH_KM = Math.max(
  ...Object.values(EDITIONS).flatMap(({ distanceRules }) => distanceRules.map(({ withinKm }) => withinKm)),
);

function checkSymbols({ administration, country }: Placement): void {
  const faults: Fault[] = [];
  if (!isAdministration(administration))
    faults.push({ field: "administration", message: unknownSymbolMessage(administration) });
  if (!isCountry(country)) faults.push({ field: "country", message: unknownSymbolMessage(country) });
  if (faults.length > 0) throw new InputError(faults);
}

/** `atlas` is the default atlas, which `source` may be too. */
export function surroundingsOf(station: Placement, source: TerritorySource, atlas: TerritorySource): Surroundings {
  checkSymbols(station);
  const { position, administration, country } = station;
  const windows = windowsAround(position, Math.max(RULE_REACH_KM, sightKm(position)) + MARGIN_KM);
  const near = partOf(source, windows);
  const territories = territoriesIn(near, windows);
  const { warnings, undrawn } =
    source === atlas ? { warnings: [], undrawn: [] } : coverageOf(station, near, partOf(atlas, windows), windows);

  // Where an operator's borders draw nothing under the station, the atlas still decides its Region.
  const ownerUnder = (point: GroundPoint): Parcel["owner"] | undefined =>
    ownerAt(near, point) ?? (source === atlas ? undefined : ownerAt(atlas, point));
  const regionOf = (point: GroundPoint): Region => regionAt(point, ownerUnder(point)?.administration ?? undefined);
  const under = ownerUnder(position);
  const beneath = under?.administration ?? undefined;
  const region = regionAt(position, beneath);
  for (const other of new Set(cornersOf(position).map(regionOf))) {
    if (other === region) continue;
    warnings.push(
      `The tolerance box reaches into Region ${other}, whose bands and rules differ. This result follows Region ${region}, where the nominal position is.`,
    );
  }

  if (under && beneath !== administration) warnings.push(`The nominal position is over ${ownerLabel(under)}.`);
  if (administrationOfCountry(country) !== administration) {
    warnings.push(
      `The country, ${nameOf(country)}, does not come under ${administration}. Only the territory of ${administration} counts as home.`,
    );
  }
  return {
    borders: { name: source.name, hash: source.hash },
    region,
    territories,
    ...(beneath && { beneath }),
    inAfricanBroadcastingArea: under !== undefined && isInAfricanBroadcastingArea(position, beneath),
    warnings,
    ...(undrawn.length > 0 && { undrawn }),
  };
}
