import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Where each file comes from in a checkout: a package, or this one's `assets` folder. */
const SOURCES = {
  "document.typ": null,
  "NotoSans_400Regular.ttf": "@expo-google-fonts/noto-sans/400Regular",
  "NotoSans_700Bold.ttf": "@expo-google-fonts/noto-sans/700Bold",
  "NotoSansArabic_400Regular.ttf": "@expo-google-fonts/noto-sans-arabic/400Regular",
  "NotoSansArabic_700Bold.ttf": "@expo-google-fonts/noto-sans-arabic/700Bold",
  "NotoSansSC_400Regular.ttf": "@expo-google-fonts/noto-sans-sc/400Regular",
} as const;

export type AssetName = keyof typeof SOURCES;

/** A build copies each of these, from `assetPath(name)`, into one flat folder. */
export const DOCUMENT_ASSETS = Object.keys(SOURCES) as readonly AssetName[];

/** Loads a native library, so a bundle must leave it outside and ship it as a package. */
export const NATIVE_PACKAGE = "@myriaddreamin/typst-ts-node-compiler";

/** In the folder that HAPS_DOCUMENT_ASSETS names, if it is set, and otherwise in the checkout. */
export function assetPath(name: AssetName): string {
  const folder = process.env.HAPS_DOCUMENT_ASSETS;
  if (folder) {
    const path = join(folder, name);
    if (!existsSync(path)) throw new Error(`HAPS_DOCUMENT_ASSETS names ${folder}, which does not hold ${name}`);
    return path;
  }
  const source = SOURCES[name];
  return source
    ? createRequire(import.meta.url).resolve(`${source}/${name}`)
    : fileURLToPath(new URL(`../../assets/${name}`, import.meta.url));
}
