// Holds an operator's borders against the atlas, since ground that they leave out would pass as sea.
import {
  type GroundPoint,
  inputError,
  lineOfSight,
  type MapWindow,
  type Position,
  type Ring,
  windowsInSight,
} from "@haps/core";
import { cornersOf, type Placement } from "./placement.ts";
import { ownerAt, ownerLabel, type TerritorySource, territoriesIn } from "./territory-source.ts";

const PROBES_ACROSS = 16;
/** Two honest drawings of a coast differ by less than this. */
const COAST_ALLOWANCE_DEG = 0.1;

export interface Coverage {
  readonly warnings: string[];
  /** Neighbours that are out of sight, but near enough for a rule of distance, and that the borders lack. */
  readonly undrawn: string[];
}

function sightTest(position: Position): (point: GroundPoint) => boolean {
  const altitudeKm = position.altitudeKm + position.altitudeToleranceKm;
  const platforms = cornersOf(position).map((corner) => ({ ...corner, altitudeKm }));
  return (point) => platforms.some((platform) => lineOfSight(platform, point).arrivalAngleDeg >= 0);
}

function probesIn({ west, south, east, north }: MapWindow): GroundPoint[] {
  const shares = Array.from({ length: PROBES_ACROSS }, (_, at) => (at + 0.5) / PROBES_ACROSS);
  return shares.flatMap((up) =>
    shares.map((across) => ({ latitude: south + up * (north - south), longitude: west + across * (east - west) })),
  );
}

/** The owners of foreign land that lies well inside the atlas's coasts, where the operator's borders have nothing. */
function ownersOfBlanks(
  probes: readonly GroundPoint[],
  home: string,
  own: TerritorySource,
  atlas: TerritorySource,
): string[] {
  const steps = [-COAST_ALLOWANCE_DEG, COAST_ALLOWANCE_DEG];
  const ownerIfBlank = (point: GroundPoint): ReturnType<typeof ownerAt> =>
    ownerAt(own, point) ? undefined : ownerAt(atlas, point);
  const labels = probes.flatMap((probe) => {
    const owner = ownerIfBlank(probe);
    if (!owner || owner.administration === home) return [];
    const around = steps.flatMap((up) =>
      steps.map((across) => ({ latitude: probe.latitude + up, longitude: probe.longitude + across })),
    );
    return around.every(ownerIfBlank) ? [ownerLabel(owner)] : [];
  });
  return [...new Set(labels)].sort();
}

/** `reach` holds all ground that any rule can concern. */
export function coverageOf(
  { position, administration }: Placement,
  own: TerritorySource,
  atlas: TerritorySource,
  reach: readonly MapWindow[],
): Coverage {
  const windows = windowsInSight(position);
  const isInSight = sightTest(position);
  const showsInSight = (ring: Ring = []): boolean =>
    ring.some(([longitude, latitude]) => isInSight({ latitude, longitude }));
  const lackingIn = (some: readonly MapWindow[]): ReturnType<typeof territoriesIn> => {
    const drawn = territoriesIn(own, some).map(ownerLabel);
    return territoriesIn(atlas, some).filter(
      (territory) => territory.administration !== administration && !drawn.includes(ownerLabel(territory)),
    );
  };
  const beneath = ownerAt(atlas, position);
  const omitted = lackingIn(windows)
    .filter(({ name, polygons }) => name === beneath?.name || polygons.some(([outline]) => showsInSight(outline)))
    .map(ownerLabel);
  if (omitted.length > 0 && territoriesIn(own, windows).length === 0) {
    const message =
      `draws nothing near the station, although these are in sight: ${omitted.join(", ")}. ` +
      "Check that it covers this area, with positions as [longitude, latitude]";
    throw inputError(own.name, message);
  }

  const blanks = ownersOfBlanks(windows.flatMap(probesIn).filter(isInSight), administration, own, atlas);
  const lacking = [
    ...omitted,
    ...blanks.filter((label) => !omitted.includes(label)).map((label) => `part of ${label}`),
  ];
  const warning = `The borders "${own.name}" leave out ground that the default atlas shows in sight, so it was not examined: ${lacking.join(", ")}.`;
  return {
    warnings: lacking.length > 0 ? [warning] : [],
    undrawn: lackingIn(reach)
      .map(ownerLabel)
      .filter((label) => !omitted.includes(label)),
  };
}
