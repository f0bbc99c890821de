// An upper bound on the objective across one cell. Each part is bounded by a linear form plus a constant, and the
// forms are added before they are maximized, so slopes that cancel cost nothing and the bound is of second order.
import { Arrival, type ArrivalTerm, arrivalAngleOf } from "./arrival.ts";
import { Ascent } from "./ascent.ts";
import type { Cell, Placing } from "./cell.ts";
import type { Ensemble } from "./ensemble.ts";
import { CellReach, LinearForm } from "./linear-form.ts";
import { Radiation } from "./radiation.ts";
import { Anchor, Sight } from "./sight.ts";

export const DB_PER_NEPER = 10 / Math.LN10;

/** `1/(4π·d²)` at one kilometre, per square metre. */
const SPREADING_AT_1_KM = 1 / (4e6 * Math.PI);

/** A slope this steep sends a trial point right to a corner. A power of two, so that scaling by it is exact. */
const SHEER = 2 ** 60;

/** The objective is the pfd of `beams` in dB, plus `term`. With no beams it is the term alone. */
export class CellBound {
  readonly reach = new CellReach();
  readonly sight = new Sight();
  readonly radiation = new Radiation();
  /** The linear form that gave the last bound. */
  ascent = new Ascent();
  /** Whether the horizon crosses the last cell. If so, `towardSight` leads to where the platform stands highest. */
  crossesHorizon = false;
  readonly towardSight = new Ascent();

  private readonly ground = new Anchor();
  private readonly platform = new Anchor();
  private readonly arrival = new Arrival();
  private readonly pointSight = new Sight();
  private readonly pointGround = new Anchor();
  private readonly pointPlatform = new Anchor();
  private readonly pfdSlope = new LinearForm();
  private trial = new Ascent();
  private pfdDb = 0;
  private touch = 0;
  private least = 0;
  private readonly pfdBoundDb: number;

  constructor(pfdBoundDb = Infinity) {
    this.pfdBoundDb = pfdBoundDb;
  }

  /** Exact where no beam is folded, and otherwise an upper bound inside the cell that folded them. */
  valueAt(placing: Placing, beams: Ensemble, term: ArrivalTerm): number {
    const sight = this.pointSight;
    const platform = this.pointPlatform.moveTo(placing.platformLatitude, placing.platformLongitude);
    sight.aim(this.pointGround.moveTo(placing.latitude, placing.longitude), platform, placing.altitudeKm);
    const termDb = term.at(arrivalAngleOf(sight));
    if (beams.all.length === 0 || termDb === -Infinity) return termDb;
    const radiated = this.radiation.at(beams, sight, platform, placing.altitudeKm);
    return termDb + DB_PER_NEPER * Math.log((radiated * SPREADING_AT_1_KM) / (sight.distanceKm * sight.distanceKm));
  }

  /** Every beam at its peak, from the lowest altitude. */
  static crudeBound(lowestAltitudeKm: number, beams: Ensemble, term: ArrivalTerm): number {
    const termDb = term.intercept(0, 0, -Math.PI / 2, Math.PI / 2);
    if (beams.all.length === 0) return termDb;
    const radiated = beams.all.reduce((sum, { emitter, power }) => sum + power * emitter.ceiling.peak, 0);
    return termDb + DB_PER_NEPER * Math.log((radiated * SPREADING_AT_1_KM) / lowestAltitudeKm ** 2);
  }

  /** −∞ for a cell below the horizon, and +∞ for one that is too large to judge. */
  over(cell: Cell, beams: Ensemble, term: ArrivalTerm): number {
    const { reach, sight, arrival, ground, platform } = this;
    reach.latitude.measure(cell.latitude);
    reach.longitude.measure(cell.longitude);
    reach.altitudeKm = (cell.altitudeHighKm - cell.altitudeLowKm) / 2;
    const altitudeKm = cell.altitudeLowKm + reach.altitudeKm;
    ground.moveTo(cell.latitude.groundMiddle, cell.longitude.groundMiddle);
    platform.moveTo(cell.latitude.platformMiddle, cell.longitude.platformMiddle);
    sight.expand(ground, platform, altitudeKm, reach);
    if (!sight.isBounded) return Infinity;
    arrival.bound(sight, ground, reach);
    this.crossesHorizon = arrival.low < 0 && arrival.high >= 0 && arrival.error < Infinity;
    if (this.crossesHorizon) {
      const { towardSight } = this;
      towardSight.slope.clear();
      towardSight.slope.add(arrival.slope, SHEER);
      arrival.high = Math.min(
        arrival.high,
        arrival.middle + towardSight.greatestIn(cell, reach) / SHEER + arrival.error,
      );
    }
    const highestTerm = term.intercept(0, 0, arrival.low, arrival.high);
    if (highestTerm === -Infinity) return -Infinity;

    this.least = Infinity;
    this.pfdSlope.clear();
    this.pfdDb = 0;
    if (beams.all.length === 0) return this.addTerm(cell, term);
    const { radiation } = this;
    radiation.bound(beams, sight, platform, altitudeKm, reach);
    this.boundPfd();
    this.addTerm(cell, term);
    if (radiation.hasCorner) {
      radiation.retouchCorner(this.ascent.slope, DB_PER_NEPER / this.touch, reach);
      this.boundPfd();
      this.addTerm(cell, term);
    }
    return Math.min(this.least, this.pfdBoundDb + highestTerm);
  }

  /**
   * A line of any slope above the term gives a bound. At a knee or at the horizon, the best slope is the one that
   * cancels the pfd's own, as a Lagrange multiplier would.
   */
  private addTerm(cell: Cell, term: ArrivalTerm): number {
    const { arrival } = this;
    let isSmooth = false;
    let levelTried = false;
    if (arrival.error < Infinity) {
      for (const piece of term.pieces) {
        if (piece.to < arrival.low || piece.from > arrival.high) continue;
        isSmooth ||= piece.from <= arrival.low && piece.to >= arrival.high;
        levelTried ||= piece.slope === 0;
        this.tryTermSlope(piece.slope, cell, term);
      }
      if (!isSmooth) this.tryTermSlope(arrival.slope.cancelling(this.pfdSlope, this.reach), cell, term);
      if (!isSmooth && !cell.patch.isFull)
        this.tryTermSlope(arrival.slope.cancellingAloft(this.pfdSlope, this.reach), cell, term);
    }
    if (!levelTried && !(isSmooth && arrival.error < (arrival.high - arrival.low) / 8))
      this.tryTermSlope(0, cell, term);
    return this.least;
  }

  private boundPfd(): void {
    const { sight, radiation, pfdSlope } = this;
    // The distance is at least its part along the middle line, and −2·ln(1 + s) lies below its chord.
    const stretch = Math.max(sight.greatestStretch, 1e-9);
    const distanceSlope = Math.log((1 + stretch) / (1 - stretch)) / stretch;
    // A logarithm lies below each of its tangents. Take the one near where the maximum is expected.
    const rise = Math.max(0, radiation.slope.spread(this.reach) - 2 * stretch * radiation.level);
    const touch = radiation.level + rise;
    const atMiddle = (touch * SPREADING_AT_1_KM) / (sight.distanceKm * sight.distanceKm * (1 - stretch * stretch));
    this.pfdDb = DB_PER_NEPER * (Math.log(atMiddle) - rise / touch + distanceSlope * sight.remainder);
    this.touch = touch;
    pfdSlope.clear();
    pfdSlope.add(radiation.slope, DB_PER_NEPER / touch);
    pfdSlope.add(sight.stretch, -DB_PER_NEPER * distanceSlope);
  }

  private tryTermSlope(termSlope: number, cell: Cell, term: ArrivalTerm): void {
    const { arrival, trial } = this;
    const { slope } = trial;
    slope.clear();
    slope.add(this.pfdSlope, 1);
    slope.add(arrival.slope, termSlope);
    const errorDb = termSlope === 0 ? 0 : Math.abs(termSlope) * arrival.error;
    const termDb = term.intercept(termSlope, arrival.middle, arrival.low, arrival.high) + errorDb;
    const bound = this.pfdDb + termDb + trial.greatestIn(cell, this.reach);
    if (!(bound < this.least)) return;
    this.least = bound;
    this.trial = this.ascent;
    this.ascent = trial;
  }
}
