import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export function seeded(seed: number) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const below = (count: number) => uniformInt(generator, 0, count - 1);
  const between = (low: number, high: number) => low + (high - low) * uniformFloat64(generator);
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)];
  return {
    below,
    between,
    pick,
    chance: (share: number) => below(10_000) < share * 10_000,
    logBetween: (low: number, high: number) => low * (high / low) ** between(0, 1),
    /** Favours the ends, where maxima tend to lie. */
    within: (low: number, high: number) => pick([low, high, between(low, high)]),
  };
}
