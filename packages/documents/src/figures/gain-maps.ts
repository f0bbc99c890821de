import { signed } from "../annex/wording.ts";
import { GAIN_LEVELS_DB, type GainContours } from "../layers/gain-contours.ts";
import { boxAround } from "../layers/plane.ts";
import { type Block, columnWidthPt, type Figure, TEXT_WIDTH_PT, userText } from "../pdf/blocks.ts";
import { BASE_LEGEND, type Ground, mapFigure, tracesOf } from "./base-map.ts";
import { type Trace, viewOf } from "./map-view.ts";
import { lineKey, stroke } from "./svg.ts";

/** Dashes tell the levels apart in print without colour. */
const LEVEL_STYLES: Readonly<Record<number, string>> = {
  [-2]: stroke("#a3122a", 1.1),
  [-4]: stroke("#d95f02", 0.9, "5 1.5"),
  [-6]: stroke("#1b7837", 0.9, "2.5 1.5"),
  [-10]: stroke("#1f62b0", 0.9, "5 1.5 1 1.5"),
  [-20]: stroke("#6a3d9a", 1, "1 1.5"),
};

const legendOf = (levelsDb: readonly number[]): Extract<Block, { kind: "figures" }>["legend"] => [
  ...levelsDb.map((levelDb) => lineKey(LEVEL_STYLES[levelDb] ?? "", `${signed(levelDb)} dB`)),
  ...BASE_LEGEND,
];

interface Contour {
  readonly levelDb: number;
  readonly traces: readonly Trace[];
}

function contourMap(
  title: string,
  contours: readonly Contour[],
  ground: Ground,
  widthPt: number,
  heightPt: number,
): Figure {
  const points = contours.flatMap(({ traces }) => traces.flatMap((trace) => trace.points));
  const view = viewOf(points.length > 0 ? boxAround(points) : ground.horizon.box, widthPt, heightPt, 1.22);
  const lines = contours.map(({ levelDb, traces }) => view.line(traces, LEVEL_STYLES[levelDb] ?? stroke("#000", 0.8)));
  return mapFigure(points.length > 0 ? title : `${title}: no contour meets the Earth`, ground, view, {
    lines: lines.join(""),
  });
}

/** A map of all beams together, then one of each beam at its own scale. */
export function gainMaps({ features }: GainContours, ground: Ground): Block[] {
  const beams = [...Map.groupBy(features, ({ properties }) => properties.beam)].map(([name, own]) => ({
    title: `Beam ${userText(name)}`,
    contours: own.map(({ properties, geometry }) => ({
      levelDb: properties.levelDb,
      traces: tracesOf(ground.plane, geometry.coordinates),
    })),
  }));
  const columns = beams.length === 1 ? 1 : beams.length <= 4 ? 2 : 3;
  const [widthPt, heightPt] = [columnWidthPt(columns), [330, 205, 138][columns - 1] ?? 0];
  const figures = beams.map(({ title, contours }) => contourMap(title, contours, ground, widthPt, heightPt));
  const rows = [...Map.groupBy(figures, (_, at) => Math.floor(at / (2 * columns))).values()].map(
    (group): Block => ({ kind: "figures", columns, figures: group, legend: legendOf(GAIN_LEVELS_DB) }),
  );
  if (beams.length < 2) return rows;

  const [innermostDb] = GAIN_LEVELS_DB;
  const innermost = beams.flatMap(({ contours }) => contours.filter(({ levelDb }) => levelDb === innermostDb));
  const together = contourMap(
    `The ${signed(innermostDb)} dB contours of ${beams.length} beams together`,
    innermost,
    ground,
    TEXT_WIDTH_PT,
    290,
  );
  return [{ kind: "figures", columns: 1, figures: [together], legend: legendOf([innermostDb]) }, ...rows];
}
