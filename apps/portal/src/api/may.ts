import { type Me, ROUTES, type Route, type RouteName } from "@haps/api";

/** Only decides what a page offers. The API decides what is allowed. */
export function may({ role }: Pick<Me, "role">, route: RouteName): boolean {
  const { access }: Route = ROUTES[route];
  return typeof access === "string" ? access === "public" : access.includes(role);
}
