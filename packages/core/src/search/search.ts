// Branch and bound: always cut the cell with the highest bound, until that bound is close to a value that is reached.
import FlatQueue from "flatqueue";
import type { Position } from "../station.ts";
import type { ArrivalTerm } from "./arrival.ts";
import { type Cell, type Cut, divide, type Placing, rootCell } from "./cell.ts";
import { CellBound } from "./cell-bound.ts";
import type { Patch } from "./patch.ts";
import type { Source } from "./radiation.ts";
import { Steering } from "./steering.ts";

/** Work is counted in beams bounded. The geometry of a cell costs about as much as this many. */
const WORK_PER_CELL = 16;

/** Bounds the memory of one search. */
const MOST_OPEN_CELLS = 250_000;

export interface Problem {
  readonly position: Position;
  readonly ground: readonly Patch[];
  /** The objective is the highest over these channels. */
  readonly channels: readonly (readonly Source[])[];
  readonly term: ArrivalTerm;
}

interface OpenCell {
  readonly cell: Cell;
  readonly sources: readonly Source[];
  readonly cut: Cut;
}

export class Search {
  /** Reached at `placing`. */
  value = -Infinity;
  placing: Readonly<Placing> | undefined;
  work = 0;

  private readonly term: ArrivalTerm;
  private readonly open = new FlatQueue<OpenCell>();
  private readonly cellBound = new CellBound();
  private readonly steering = new Steering(this.cellBound);
  private readonly trial: Placing = {
    latitude: 0.5,
    longitude: 0.5,
    platformLatitude: 0.5,
    platformLongitude: 0.5,
    altitudeKm: 0.5,
  };
  /** The highest bound of the cells that were too small to cut. */
  private residue = -Infinity;
  private gap = 0;

  constructor({ position, ground, channels, term }: Problem, seeds: readonly Placing[] = []) {
    this.term = term;
    for (const sources of channels) for (const seed of seeds) this.tryPlacing(seed, sources);
    for (const sources of channels) {
      for (const patch of ground) {
        const cell = rootCell(patch, position);
        this.admit(cell, sources, CellBound.crudeBound(cell, sources, term));
      }
    }
  }

  /** No point of the problem gives more. This holds whenever the search stops. */
  get bound(): number {
    return Math.max(this.value, this.residue, -(this.open.peekValue() ?? Infinity));
  }

  /** Runs until the bound is within `gap` of the value, `isSettled` holds, or `work` reaches `workLimit`. */
  narrow(gap: number, workLimit: number, isSettled: () => boolean = () => false): void {
    const { open } = this;
    this.gap = gap;
    while (open.length > 0 && open.length < MOST_OPEN_CELLS && this.work < workLimit && !isSettled()) {
      const highest = -(open.peekValue() as number);
      if (highest <= this.value + gap) return;
      const { cell, sources, cut } = open.pop() as OpenCell;
      for (const part of divide(cell, cut)) this.admit(part, sources, highest);
    }
  }

  private admit(cell: Cell, sources: readonly Source[], inherited: number): void {
    const { cellBound, steering, trial } = this;
    this.work += WORK_PER_CELL + sources.length;
    const own = cellBound.over(cell, sources, this.term);
    const bound = Number.isNaN(own) ? inherited : Math.min(own, inherited);
    if (bound <= this.value) return;

    steering.weigh(sources.length > 0);
    let cut = steering.ridgeCut(cell);
    if (own < Infinity && bound > this.value + this.gap) {
      steering.propose(cell, trial);
      this.tryPlacing(trial, sources);
      if (
        cut &&
        cut !== "altitude" &&
        cut.range === "offset" &&
        !cell.patch.isFull &&
        this.middleBeatsValue(cell, sources)
      )
        cut = null;
    }
    cut ??= steering.plainCut();
    if (cut) this.open.push({ cell, sources, cut }, -bound);
    else this.residue = Math.max(this.residue, bound);
  }

  /** If so, the middle is outside the territory, and only cutting the ground can lower the bound. */
  private middleBeatsValue(
    { latitude, longitude, altitudeLowKm, altitudeHighKm }: Cell,
    sources: readonly Source[],
  ): boolean {
    const middle = {
      latitude: latitude.groundMiddle,
      longitude: longitude.groundMiddle,
      platformLatitude: latitude.platformMiddle,
      platformLongitude: longitude.platformMiddle,
      altitudeKm: (altitudeLowKm + altitudeHighKm) / 2,
    };
    return this.cellBound.valueAt(middle, sources, this.term) > this.value + this.gap / 2;
  }

  private tryPlacing(placing: Placing, sources: readonly Source[]): void {
    const value = this.cellBound.valueAt(placing, sources, this.term);
    if (!(value > this.value)) return;
    this.value = value;
    this.placing = { ...placing };
  }
}
