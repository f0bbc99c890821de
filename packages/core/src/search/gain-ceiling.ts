// A straight line that lies above an antenna's gain over a range of angles. Gains are ratios, and angles radians.
import { type Antenna, envelopeOf, PATTERN_END_DEG } from "../antenna.ts";
import { fromDb } from "../spectrum.ts";
import { RADIANS_PER_DEGREE } from "../vector.ts";

const PATTERN_END = PATTERN_END_DEG * RADIANS_PER_DEGREE;

interface Knot {
  readonly angle: number;
  readonly gain: number;
}

export class GainCeiling {
  readonly peak: number;
  /** Beyond this chord between the axis and the line of sight, the gain is `floor`. */
  readonly floorChord: number;
  readonly floor: number;
  readonly isMeasured: boolean;

  /** The last line fitted: its height at the low end, and its slope. */
  atLow = 0;
  slope = 0;
  /** About the inverse of the angle over which the gain bends. It steers where cells are cut, and no bound. */
  sharpness = 0;

  private readonly mainGain: number;
  /** The main lobe is `mainGain·exp(−falloff·ψ²)`. */
  private readonly falloff: number;
  private readonly mainLobeEnd: number;
  private readonly shoulder: number;
  private readonly shoulderGain: number;
  private readonly floorStart: number;
  private readonly knots: readonly Knot[];

  constructor(antenna: Antenna) {
    const envelope = envelopeOf(antenna);
    this.mainGain = fromDb(antenna.maxGainDbi);
    this.falloff = (0.3 * Math.LN10) / (envelope.halfBeamwidthDeg * RADIANS_PER_DEGREE) ** 2;
    this.mainLobeEnd = envelope.mainLobeEndDeg * RADIANS_PER_DEGREE;
    this.shoulder = envelope.nearSidelobeEndDeg * RADIANS_PER_DEGREE;
    this.shoulderGain = fromDb(antenna.maxGainDbi + antenna.nearSidelobeDb);
    this.floorStart = Math.min(PATTERN_END, envelope.farSidelobeStartDeg * RADIANS_PER_DEGREE);
    this.floor = fromDb(envelope.gainDbi(PATTERN_END_DEG));
    this.knots = (antenna.measuredPattern ?? []).map(({ offAxisDeg, gainDbi }) => ({
      angle: offAxisDeg * RADIANS_PER_DEGREE,
      gain: fromDb(gainDbi),
    }));
    this.isMeasured = this.knots.length > 0;
    this.peak = Math.max(this.mainGain, ...this.knots.map(({ gain }) => gain));
    this.floorChord = this.isMeasured ? Infinity : 2 * Math.sin(this.floorStart / 2);
  }

  gainAt(angle: number): number {
    return this.isMeasured ? Math.max(this.envelopeAt(angle), this.measuredAt(angle)) : this.envelopeAt(angle);
  }

  /** The chord between the two ends, raised by the most that the gain can bulge above it; or a level line. */
  fit(low: number, high: number): void {
    const length = high - low;
    const lowGain = this.envelopeAt(low);
    const highGain = this.envelopeAt(high);
    let bulge = 0;
    // The envelope is convex, but for the top of the main lobe, where g″ ≥ −2·falloff·mainGain, and its shoulder.
    if (low <= 0 || 2 * this.falloff * low * low < 1) bulge = (this.falloff * this.mainGain * length * length) / 4;
    if (low < this.shoulder && this.shoulder < high && this.shoulder < PATTERN_END) {
      bulge += Math.max(0, this.shoulderGain - lowGain - ((highGain - lowGain) * (this.shoulder - low)) / length);
    }
    if (low < this.mainLobeEnd || this.isMeasured) this.sharpness = Math.sqrt(2 * this.falloff);
    else this.sharpness = high < this.shoulder ? 0 : 6 / Math.max(low, this.shoulder);

    if (this.isMeasured) this.fitMeasured(low, high, bulge);
    else this.settle(lowGain, highGain, length, bulge, lowGain);
  }

  /** Between two knots a measured pattern is straight in dB, so convex as a ratio: only knots can bulge. */
  private fitMeasured(low: number, high: number, envelopeBulge: number): void {
    const lowGain = this.gainAt(low);
    const highGain = this.gainAt(high);
    let bulge = envelopeBulge;
    let highest = Math.max(lowGain, highGain);
    for (let at = this.firstKnotAbove(low); ; at += 1) {
      const knot = this.knots[at];
      if (!knot || knot.angle >= high) break;
      highest = Math.max(highest, knot.gain);
      bulge = Math.max(bulge, knot.gain - lowGain - ((highGain - lowGain) * (knot.angle - low)) / (high - low));
    }
    this.settle(lowGain, highGain, high - low, bulge, highest);
  }

  private settle(lowGain: number, highGain: number, length: number, bulge: number, highest: number): void {
    const isLevelLower = (lowGain + highGain) / 2 + bulge >= highest || length < 1e-12;
    this.atLow = isLevelLower ? highest : lowGain + bulge;
    this.slope = isLevelLower ? 0 : (highGain - lowGain) / length;
  }

  /** Takes negative angles too, where it holds the gain on the axis. */
  private envelopeAt(angle: number): number {
    if (angle >= this.floorStart) return this.floor;
    if (angle > this.shoulder) {
      const ratio = this.shoulder / angle;
      const cube = ratio * ratio * ratio;
      return this.shoulderGain * cube * cube;
    }
    if (angle > this.mainLobeEnd) return this.shoulderGain;
    return angle > 0 ? this.mainGain * Math.exp(-this.falloff * angle * angle) : this.mainGain;
  }

  private measuredAt(angle: number): number {
    const next = this.firstKnotAbove(angle);
    const from = next > 0 ? this.knots[next - 1] : undefined;
    const to = this.knots[next];
    if (!from) return 0;
    if (!to) return angle === from.angle ? from.gain : 0;
    return from.gain * (to.gain / from.gain) ** ((angle - from.angle) / (to.angle - from.angle));
  }

  private firstKnotAbove(angle: number): number {
    let low = 0;
    let high = this.knots.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.knots[middle] as Knot).angle <= angle) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
