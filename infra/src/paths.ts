import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");
export const BUNDLES = join(ROOT, "infra/bundles");
export const ASSEMBLY = join(ROOT, "infra/cdk.out");
export const EXAMPLE_CONFIGURATION = join(ROOT, "infra/deployment.example.json");
export const STATIC_FILES = join(BUNDLES, "static");

/** Folders inside a bundle. Lambda starts a function in its bundle, so these serve as paths. */
export const IN_BUNDLE = { atlas: "atlas", ownBorders: "borders", documentAssets: "document-assets" } as const;
