// A field is named as the API names it in a fault, such as `station.beams[0].maxGainDbi`.

type Branch = Readonly<Record<string, unknown>> | undefined;

const stepsOf = (path: string): string[] => path.match(/[^.[\]]+/g) ?? [];

export function valueAt(values: unknown, path: string): unknown {
  return stepsOf(path).reduce((branch, step) => (branch as Branch)?.[step], values);
}

function replaced(branch: unknown, [step, ...rest]: readonly string[], value: unknown): unknown {
  if (step === undefined) return value;
  const inner = replaced((branch as Branch)?.[step], rest, value);
  return Array.isArray(branch) ? branch.with(Number(step), inner) : { ...(branch as Branch), [step]: inner };
}

export function withValue<Values>(values: Values, path: string, value: unknown): Values {
  return replaced(values, stepsOf(path), value) as Values;
}

export function isWithin(field: string, path: string): boolean {
  return field === path || field.startsWith(`${path}.`) || field.startsWith(`${path}[`);
}

/** An empty box means that the value was left out. */
export function given(text: string): string | undefined {
  return text.trim() === "" ? undefined : text;
}
