// The model written out a second time, as plainly as possible. It imports no code, so the tests have a witness
// that cannot share a fault with the search.
const RAD = Math.PI / 180;
const [A, B] = [6378137, 6356752.314245179];

const minus = (a, b) => a.map((value, at) => value - b[at]);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const unit = (a) => a.map((value) => value / Math.hypot(...a));
const degreesBetween = (a, b) => (2 * Math.asin(Math.min(1, Math.hypot(...minus(unit(a), unit(b))) / 2))) / RAD;

function normalAt({ latitude, longitude }) {
  const level = Math.cos(latitude * RAD);
  return [level * Math.cos(longitude * RAD), level * Math.sin(longitude * RAD), Math.sin(latitude * RAD)];
}

function metres(place) {
  const normal = normalAt(place);
  const size = Math.hypot(A * normal[0], A * normal[1], B * normal[2]);
  return normal.map((part, at) => part * ((at === 2 ? B * B : A * A) / size + 1000 * (place.altitudeKm ?? 0)));
}

function plainGainDbi({ maxGainDbi: gm, nearSidelobeDb: ln, measuredPattern = [] }, offAxisDeg) {
  const psi = Math.min(90, offAxisDeg);
  const psiB = Math.sqrt(7442) / 10 ** (gm / 20);
  const main = gm - 3 * (psi / psiB) ** 2;
  const side = gm + ln - 60 * Math.log10(Math.max(1, psi / (3.745 * psiB)));
  let gain = Math.max(main, side, gm - 73);
  for (let at = 1; at < measuredPattern.length; at += 1) {
    const [from, to] = [measuredPattern[at - 1], measuredPattern[at]];
    const share = (offAxisDeg - from.offAxisDeg) / (to.offAxisDeg - from.offAxisDeg);
    if (share >= 0 && share <= 1) gain = Math.max(gain, (1 - share) * from.gainDbi + share * to.gainDbi);
  }
  return gain;
}

function axisOf({ pointing }, platform) {
  if ("latitude" in pointing) return minus(metres(pointing), metres(platform));
  const up = normalAt(platform);
  const north = normalAt({ latitude: platform.latitude + 90, longitude: platform.longitude });
  const east = normalAt({ latitude: 0, longitude: platform.longitude + 90 });
  const [azimuth, tilt] = [pointing.azimuthDeg * RAD, pointing.offNadirDeg * RAD];
  return up.map(
    (_, at) =>
      Math.sin(tilt) * (Math.cos(azimuth) * north[at] + Math.sin(azimuth) * east[at]) - Math.cos(tilt) * up[at],
  );
}

export function plainArrivalDeg(platform, point) {
  return 90 - degreesBetween(minus(metres(platform), metres(point)), normalAt(point));
}

/** Per MHz, at the worst frequency in `bands`. */
export function plainPfdDb(beams, bands, platform, point) {
  const path = minus(metres(point), metres(platform));
  const ranges = beams.flatMap((beam) => {
    const gainDbi = plainGainDbi(beam, degreesBetween(axisOf(beam, platform), path));
    return [...beam.assignments, ...beam.unwantedEmissions].map((range) => ({
      ...range,
      watts: 10 ** ((range.powerDensityDbwMHz + gainDbi) / 10),
    }));
  });
  const sums = [...ranges.map(({ lowMHz }) => lowMHz), ...bands.map(([lowMHz]) => lowMHz)]
    .filter((mhz) => bands.some(([low, high]) => low <= mhz && mhz < high))
    .map((mhz) =>
      ranges.reduce((sum, range) => sum + (range.lowMHz <= mhz && mhz < range.highMHz ? range.watts : 0), 0),
    );
  return 10 * Math.log10(Math.max(...sums) / (4 * Math.PI * dot(path, path)));
}

export function plainLimitDb(mask, arrivalDeg) {
  const piece = mask.findLast(({ fromDeg }) => fromDeg <= arrivalDeg) ?? mask[0];
  return piece.levelDb + (piece.slopeDbPerDeg ?? 0) * (arrivalDeg - piece.fromDeg);
}

/** By winding number, where the product counts crossings. */
export function plainContains(polygons, { latitude, longitude }) {
  const winds = (ring) => {
    let turn = 0;
    for (let at = 1; at < ring.length; at += 1) {
      const [a, b] = [ring[at - 1], ring[at]].map(([x, y]) => [x - longitude, y - latitude]);
      turn += Math.atan2(a[0] * b[1] - a[1] * b[0], a[0] * b[0] + a[1] * b[1]);
    }
    return Math.abs(turn) > Math.PI;
  };
  return polygons.some(([outline, ...holes]) => winds(outline) && !holes.some(winds));
}

export function degreesToBorder(polygons, { latitude, longitude }) {
  const distances = polygons.flat().flatMap((ring) =>
    ring.slice(1).map(([x, y], at) => {
      const [dx, dy] = [ring[at][0] - x, ring[at][1] - y];
      const share = Math.max(0, Math.min(1, ((longitude - x) * dx + (latitude - y) * dy) / (dx * dx + dy * dy || 1)));
      return Math.hypot(x + share * dx - longitude, y + share * dy - latitude);
    }),
  );
  return Math.min(...distances);
}
