import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export function seeded(seed: number) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const below = (count: number) => uniformInt(generator, 0, count - 1);
  return {
    below,
    chance: (share: number) => below(10_000) < share * 10_000,
    pick: <Item>(items: readonly Item[]) => items[below(items.length)],
  };
}
