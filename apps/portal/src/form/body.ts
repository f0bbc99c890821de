import { type PartOf, ROUTES, type Route, type RouteName } from "@haps/api";
import { parseInput } from "@haps/core";
import type { z } from "zod";

export type Body<Name extends RouteName> = PartOf<Name, "body", "output">;

/** Checks a body as the API will, so that a review never shows what would then be refused as bad input. */
export function bodyFor<Name extends RouteName>(name: Name, body: unknown): Body<Name> {
  const route: Route = ROUTES[name];
  return parseInput(route.body as z.ZodType, body) as Body<Name>;
}
