export { parseStation as readStation } from "@haps/core";
