import {
  EDITIONS,
  type Fault,
  type GroundPoint,
  horizonDistanceKm,
  InputError,
  lineOfSight,
  type Position,
  type Region,
  type Station,
  type Surroundings,
  windowsAround,
  wrapLongitude,
} from "@haps/core";
import {
  administrationName,
  administrationOfCountry,
  isAdministration,
  isCountry,
  unknownSymbolMessage,
} from "./administrations.ts";
import { isInAfricanBroadcastingArea, regionAt } from "./region.ts";
import { ownerAt, type Parcel, partOf, type TerritorySource, territoriesIn } from "./territory-source.ts";

export type Placement = Pick<Station, "position" | "administration" | "country">;

/** Keeps the cut edges of the window clear of every rule. */
const MARGIN_KM = 20;
const RULE_REACH_KM = Math.max(
  ...Object.values(EDITIONS).flatMap(({ distanceRules }) => distanceRules.map(({ withinKm }) => withinKm)),
);

const sightKm = ({ altitudeKm, altitudeToleranceKm }: Position): number =>
  horizonDistanceKm(altitudeKm + altitudeToleranceKm);

const label = ({ administration, name }: Parcel["owner"]): string =>
  administration ? `${name} (${administration})` : name;

function checkSymbols({ administration, country }: Placement): void {
  const faults: Fault[] = [];
  if (!isAdministration(administration))
    faults.push({ field: "administration", message: unknownSymbolMessage(administration) });
  if (!isCountry(country)) faults.push({ field: "country", message: unknownSymbolMessage(country) });
  if (faults.length > 0) throw new InputError(faults);
}

function cornersOf({ latitude, longitude, latitudeToleranceDeg, longitudeToleranceDeg }: Position): GroundPoint[] {
  return [-1, 1].flatMap((north) =>
    [-1, 1].map((east) => ({
      latitude: latitude + north * latitudeToleranceDeg,
      longitude: wrapLongitude(longitude + east * longitudeToleranceDeg),
    })),
  );
}

/** Holds an operator's borders against the atlas, since ground that they leave out would pass as sea. */
function omissionWarnings(
  { position, administration }: Placement,
  own: TerritorySource,
  atlas: TerritorySource,
): string[] {
  const windows = windowsAround(position, sightKm(position));
  const drawn = territoriesIn(own, windows);
  const platforms = cornersOf(position).map((corner) => ({
    ...corner,
    altitudeKm: position.altitudeKm + position.altitudeToleranceKm,
  }));
  const isInSight = ([longitude, latitude]: readonly [number, number]): boolean =>
    platforms.some((platform) => lineOfSight(platform, { latitude, longitude }).arrivalAngleDeg >= 0);
  const nearby = territoriesIn(atlas, windows);
  const beneath = ownerAt(atlas, position);
  const omitted = nearby
    .filter((territory) => territory.administration !== administration)
    .filter((territory) => !drawn.some((other) => label(other) === label(territory)))
    .filter(
      (territory) =>
        territory.name === beneath?.name || territory.polygons.some(([outline]) => outline?.some(isInSight)),
    )
    .map(label);
  if (omitted.length === 0) return [];
  if (drawn.length > 0) {
    return [
      `The borders "${own.name}" leave out ground that the default atlas shows in sight, so it was not examined: ${omitted.join(", ")}.`,
    ];
  }
  const message =
    `draws nothing near the station, although these are in sight: ${omitted.join(", ")}. ` +
    "Check that it covers this area, with positions as [longitude, latitude]";
  throw new InputError([{ field: own.name, message }]);
}

/** `atlas` is the default atlas, which `source` may be too. */
export function surroundingsOf(station: Placement, source: TerritorySource, atlas: TerritorySource): Surroundings {
  checkSymbols(station);
  const { position, administration, country } = station;
  const windows = windowsAround(position, Math.max(RULE_REACH_KM, sightKm(position)) + MARGIN_KM);
  const near = partOf(source, windows);
  const territories = territoriesIn(near, windows);
  const warnings = source === atlas ? [] : omissionWarnings(station, near, atlas);

  // Where an operator's borders draw nothing under the station, the atlas still decides its Region.
  const ownerUnder = (point: GroundPoint): Parcel["owner"] | undefined =>
    ownerAt(near, point) ?? (source === atlas ? undefined : ownerAt(atlas, point));
  const regionOf = (point: GroundPoint): Region => regionAt(point, ownerUnder(point)?.administration ?? undefined);
  const region = regionOf(position);
  for (const other of new Set(cornersOf(position).map(regionOf))) {
    if (other === region) continue;
    warnings.push(
      `The tolerance box reaches into Region ${other}, whose bands and rules differ. This result follows Region ${region}, where the nominal position is.`,
    );
  }

  const under = ownerUnder(position);
  const beneath = under?.administration ?? undefined;
  if (under && beneath !== administration) warnings.push(`The nominal position is over ${label(under)}.`);
  if (administrationOfCountry(country) !== administration) {
    warnings.push(
      `The country, ${administrationName(country)} (${country}), does not come under ${administration}. Only the territory of ${administration} counts as home.`,
    );
  }
  return {
    borders: { name: source.name, hash: source.hash },
    region,
    territories,
    ...(beneath && { beneath }),
    inAfricanBroadcastingArea: under !== undefined && isInAfricanBroadcastingArea(position, beneath),
    warnings,
  };
}
