export interface PageProps<Param extends string = never> {
  readonly params: Promise<Readonly<Record<Param, string>>>;
  readonly searchParams: Promise<Readonly<Record<string, string | string[] | undefined>>>;
}

export type Query = Readonly<Record<string, string | undefined>>;

/** Each parameter once, and none that is empty, as an untouched filter sends it. */
export async function queryOf({ searchParams }: Pick<PageProps, "searchParams">): Promise<Query> {
  const entries = Object.entries(await searchParams).map(([key, value]) => [key, [value].flat()[0]]);
  return Object.fromEntries(entries.filter(([, value]) => value));
}

export function oneOf<Choice extends string>(
  titles: Readonly<Record<Choice, unknown>>,
  value: string | undefined,
): Choice | undefined {
  return value !== undefined && Object.hasOwn(titles, value) ? (value as Choice) : undefined;
}
