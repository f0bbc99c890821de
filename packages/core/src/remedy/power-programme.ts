// The linear programme of a power plan. Each beam keeps a share of its power, from 0 to 1.
import { solve } from "yalps";

/** One point and frequency: for each beam, its pfd at full power as a part of the limit. These must sum to 1 at most. */
export type Cut = readonly number[];

export const weightedSum = (weights: readonly number[], shares: readonly number[]): number =>
  weights.reduce((sum, weight, beam) => sum + weight * (shares[beam] ?? 0), 0);

/** The solver leaves a beam at zero when its gain is below its precision. This gives each the room that is left. */
function fillSlack(shares: readonly number[], cuts: readonly Cut[], ceiling: number): number[] {
  const rows = cuts.map((cut) => ({ cut, slack: ceiling - weightedSum(cut, shares) }));
  return shares.map((share, beam) => {
    const room = rows.reduce(
      (least, { cut, slack }) => (cut[beam] ? Math.min(least, slack / cut[beam]) : least),
      1 - share,
    );
    if (room <= 0) return share;
    for (const row of rows) row.slack -= room * (row.cut[beam] ?? 0);
    return share + room;
  });
}

/** The shares, from `floor` to 1, that keep most watts with every cut at `ceiling` or less. Null if the solver fails. */
export function bestShares(
  watts: readonly number[],
  cuts: readonly Cut[],
  ceiling: number,
  floor: number,
): number[] | null {
  // Couplings span many orders of magnitude. Each beam is measured in the share that it could keep if alone.
  const units = watts.map((_, beam) => 1 / cuts.reduce((most, cut) => Math.max(most, cut[beam] ?? 0), 1));
  const greatestGain = Math.max(...units.map((unit, beam) => unit * (watts[beam] ?? 0)));
  const atFloor = watts.map(() => floor);
  const constraints = new Map<string, { max: number }>(
    cuts.map((cut, at) => [`cut ${at}`, { max: Math.max(0, ceiling - weightedSum(cut, atFloor)) }]),
  );
  const variables = units.map((unit, beam): [number, [string, number][]] => {
    const coefficients = cuts.map((cut, at): [string, number] => [`cut ${at}`, unit * (cut[beam] ?? 0)]);
    constraints.set(`beam ${beam}`, { max: Math.min(1, (1 - floor) / unit) });
    return [beam, [...coefficients, [`beam ${beam}`, 1], ["watts", (unit * (watts[beam] ?? 0)) / greatestGain]]];
  });
  const solution = solve({ direction: "maximize", objective: "watts", constraints, variables });
  if (solution.status !== "optimal") return null;
  const amounts = new Map(solution.variables);
  return fillSlack(
    units.map((unit, beam) => Math.min(1, floor + unit * Math.max(0, amounts.get(beam) ?? 0))),
    cuts,
    ceiling,
  );
}
