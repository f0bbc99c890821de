// What differs between the offer last decided on and the current one, within what was disclosed for both.
import { fieldPath, rulesOf } from "@haps/core";
import { z } from "zod";
import { hashJson } from "../hash.ts";
import { BEAM_ELEMENTS, type Furnished } from "./elements.ts";
import { excessesOf, partiesOf } from "./offer.ts";
import type { Consultation } from "./state.ts";

const level = z.number().nullable();

export const changesSchema = z.object({
  sinceRevision: z.int(),
  data: z.array(z.object({ field: z.string(), before: z.string().nullable(), after: z.string().nullable() })),
  levels: z.array(z.object({ administration: z.string(), rule: z.string(), beforeDb: level, afterDb: level })),
});
export type Changes = z.output<typeof changesSchema>;

function* leaves(value: unknown, path: PropertyKey[]): Generator<[string, string]> {
  if (typeof value !== "object" || value === null) yield [fieldPath(path), String(value)];
  else if (Array.isArray(value)) for (const [at, item] of value.entries()) yield* leaves(item, [...path, at]);
  else for (const [key, item] of Object.entries(value)) yield* leaves(item, [...path, key]);
}

function comparable(furnished: Furnished, other: Furnished): Map<string, string> {
  const general = (["A.1", "A.2", "A.3", "A.4"] as const).flatMap((element) => [
    ...leaves(furnished[element], [element]),
  ]);
  const perBeam = (["C.1", ...BEAM_ELEMENTS] as const).flatMap((element) => {
    const known = new Set(other[element]?.map(({ beam }) => beam));
    // A beam missing from C.1 is a change. One missing from another element was just not furnished.
    return (furnished[element] ?? [])
      .filter(({ beam }) => element === "C.1" || known.has(beam))
      .flatMap(({ beam, ...row }) => [...leaves({ ...row, contours: [] }, [`${element} (${beam})`])]);
  });
  return new Map([...general, ...perBeam]);
}

export function changesOf(state: Consultation): Changes | null {
  const decided = state.refusal?.offerHash ?? state.agreement?.offerHash;
  if (decided === state.offerHash) return null;
  const earlier = state.superseded.findLast(({ offer }) => hashJson(offer) === decided) ?? state.superseded.at(-1);
  if (!earlier) return null;

  const before = comparable(earlier.furnished, state.furnished);
  const after = comparable(state.furnished, earlier.furnished);
  for (const [values, { edition, borders }] of [
    [before, earlier.offer],
    [after, state.offer],
  ] as const) {
    values.set("edition", edition).set("borders", `${borders.name} (${borders.hash.slice(0, 12)})`);
  }
  const data = [...new Set([...before.keys(), ...after.keys()])]
    .map((field) => ({ field, before: before.get(field) ?? null, after: after.get(field) ?? null }))
    .filter((change) => change.before !== change.after);

  const levels = partiesOf(state.offer).flatMap((administration) => {
    const [then = [], now = []] = [earlier.offer, state.offer].map((offer) => excessesOf(offer, administration));
    return rulesOf([...then, ...now]).map((rule) => ({
      administration,
      rule,
      beforeDb: then.find((excess) => excess.rule === rule)?.excessDb ?? null,
      afterDb: now.find((excess) => excess.rule === rule)?.excessDb ?? null,
    }));
  });
  return { sinceRevision: earlier.offer.revision, data, levels };
}
