// The sum of power times gain over the beams of one channel: exactly at a point, and from above across a cell.
import type { Beam } from "../station.ts";
import { RADIANS_PER_DEGREE } from "../vector.ts";
import { GainCeiling } from "./gain-ceiling.ts";
import { CellReach, LinearForm } from "./linear-form.ts";
import { Anchor, GREATEST_RADIUS_KM, Sight, Triple, tripleOf } from "./sight.ts";

/** Nearer to 180° than this chord, the angle changes too fast with the chord for a tangent to help. */
const LONGEST_SLOPED_CHORD = 1.9;

export interface Emitter {
  readonly ceiling: GainCeiling;
  /** In the platform's frame. Null for a beam that stays on a ground point. */
  readonly axis: Triple | null;
  readonly target: Anchor;
}

export interface Source {
  readonly emitter: Emitter;
  readonly power: number;
}

export function emitterOf(beam: Beam): Emitter {
  const { pointing } = beam;
  const ceiling = new GainCeiling(beam);
  if ("latitude" in pointing)
    return { ceiling, axis: null, target: new Anchor().moveTo(pointing.latitude, pointing.longitude) };
  const azimuth = pointing.azimuthDeg * RADIANS_PER_DEGREE;
  const offNadir = pointing.offNadirDeg * RADIANS_PER_DEGREE;
  const level = Math.sin(offNadir);
  return {
    ceiling,
    axis: tripleOf(level * Math.sin(azimuth), level * Math.cos(azimuth), -Math.cos(offNadir)),
    target: new Anchor(),
  };
}

const angleOf = (chord: number): number => 2 * Math.asin(Math.min(1, chord / 2));

export class Radiation {
  /** Across the last cell, the sum is at most `level` plus `slope` applied to the step from the middle. */
  level = 0;
  readonly slope = new LinearForm();

  /** Sharpness weighted by each beam's share of the sum. These steer where cells are cut, and no bound. */
  fixedSharpness = 0;
  trackingSharpness = 0;
  readonly trackingBend = new LinearForm();

  private readonly toTarget = new Sight();
  private readonly targetReach = new CellReach();
  private readonly away = new Triple();
  private readonly change = new LinearForm();
  private readonly targetChange = new LinearForm();

  at(sources: readonly Source[], sight: Sight, platform: Anchor, altitudeKm: number): number {
    let sum = 0;
    for (const { emitter, power } of sources) {
      if (!emitter.axis) this.toTarget.aim(emitter.target, platform, altitudeKm);
      const chord = this.chordTo(emitter.axis ?? this.toTarget.direction, sight);
      const { ceiling } = emitter;
      sum += power * (chord >= ceiling.floorChord ? ceiling.floor : ceiling.gainAt(angleOf(chord)));
    }
    return sum;
  }

  bound(sources: readonly Source[], sight: Sight, platform: Anchor, altitudeKm: number, reach: CellReach): void {
    const { toTarget, targetReach, away, change, targetChange } = this;
    targetReach.latitude.holdGround(reach.latitude);
    targetReach.longitude.holdGround(reach.longitude);
    targetReach.altitudeKm = reach.altitudeKm;
    this.slope.clear();
    this.trackingBend.clear();
    let level = 0;
    let fixedSharpness = 0;
    let trackingSharpness = 0;

    for (const { emitter, power } of sources) {
      const { ceiling, axis } = emitter;
      let turn = sight.greatestTurn;
      if (!axis) {
        toTarget.expand(emitter.target, platform, altitudeKm, targetReach);
        if (!toTarget.isBounded) {
          level += power * ceiling.peak;
          this.noteTracking(sight, power * ceiling.peak, 1);
          continue;
        }
        turn += toTarget.greatestTurn;
      }
      const chord = this.chordTo(axis ?? toTarget.direction, sight);
      if (chord - turn >= ceiling.floorChord) {
        level += power * ceiling.floor;
        continue;
      }

      // A chord is at least its own component along any unit vector, here the chord at the cell's middle.
      if (chord > 1e-12) away.set(away.x / chord, away.y / chord, away.z / chord);
      else away.set(1, 0, 0);
      let spread = sight.turnAlong(away, change).spread(reach);
      let error = sight.turnError(away, spread) + 2e-12;
      if (!axis) {
        error += toTarget.turnError(away, toTarget.turnAlong(away, targetChange).spread(targetReach));
        change.byPlatformLatitude -= targetChange.byPlatformLatitude;
        change.byPlatformLongitude -= targetChange.byPlatformLongitude;
        change.byAltitude -= targetChange.byAltitude;
        spread = change.spread(reach);
      }

      const gain = this.addBeam(ceiling, power, chord, spread, error, turn);
      level += power * gain;
      if (axis) fixedSharpness += power * gain * ceiling.sharpness;
      else {
        trackingSharpness += power * gain * ceiling.sharpness;
        this.noteTracking(sight, power * gain, ceiling.sharpness);
      }
    }
    this.level = level;
    this.fixedSharpness = fixedSharpness / level;
    this.trackingSharpness = trackingSharpness / level;
  }

  /** Adds the beam's slope, and returns its ceiling at the cell's middle. The angle is convex in the chord. */
  private addBeam(
    ceiling: GainCeiling,
    power: number,
    chord: number,
    spread: number,
    error: number,
    turn: number,
  ): number {
    const shortest = chord - spread - error;
    if (chord > LONGEST_SLOPED_CHORD || spread + error > 2 * turn) {
      const low = angleOf(Math.max(0, shortest, chord - turn));
      const high = angleOf(chord + turn);
      ceiling.fit(low, high);
      return ceiling.atLow + Math.max(0, ceiling.slope * (high - low));
    }
    const angle = angleOf(chord);
    const steepness = 1 / Math.sqrt(1 - (chord * chord) / 4);
    let low = angle - steepness * (spread + error);
    let taken = angle - steepness * error;
    if (!ceiling.isMeasured) {
      // The envelope never rises, so a lower bound on the angle is all that it needs.
      ceiling.fit(low, taken + steepness * spread);
    } else {
      const aside = shortest > 0 ? Math.min(turn, (turn * turn) / (2 * shortest)) : turn + spread;
      const least = Math.max(0, shortest);
      const most = Math.min(2, chord + Math.min(turn, spread + error + aside));
      const high = angleOf(most);
      low = angleOf(least);
      ceiling.fit(low, high);
      const aboveTangent = Math.max(high - steepness * (most - chord), low - steepness * (least - chord));
      if (ceiling.slope > 0) taken = aboveTangent + steepness * (error + aside);
    }
    this.slope.add(this.change, power * ceiling.slope * steepness);
    return ceiling.atLow + ceiling.slope * (taken - low);
  }

  /** A beam that stays on its target turns with the platform, which cancels most of the line of sight's own turn. */
  private noteTracking(sight: Sight, weight: number, sharpness: number): void {
    const { toTarget, trackingBend } = this;
    const rest = Math.sqrt(sharpness) / Math.min(sight.distanceKm, toTarget.distanceKm);
    const apart = (a: Triple, b: Triple): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y) + Math.abs(a.z - b.z);
    const parallelKm = toTarget.distanceKm * (toTarget.turnByLongitude.length + Math.abs(toTarget.stretch.byLongitude));
    trackingBend.byPlatformLatitude +=
      weight *
      (sharpness * apart(sight.turnByPlatformLatitude, toTarget.turnByPlatformLatitude) + rest * GREATEST_RADIUS_KM);
    trackingBend.byPlatformLongitude +=
      weight * (sharpness * apart(sight.turnByLongitude, toTarget.turnByLongitude) + rest * parallelKm);
    trackingBend.byAltitude += weight * (sharpness * apart(sight.turnByAltitude, toTarget.turnByAltitude) + rest);
  }

  private chordTo(axis: Triple, { direction }: Sight): number {
    this.away.set(direction.x - axis.x, direction.y - axis.y, direction.z - axis.z);
    return this.away.length;
  }
}
