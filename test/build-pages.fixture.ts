import { buildPages } from "@haps/local/build-pages";

export const setup = buildPages;
