import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

/** The licence texts of the packages that these files came from. */
export async function noticesOf(paths: readonly string[]): Promise<string> {
  const folders = new Set(paths.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].map(async (folder) => {
    const { name, version, license } = JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
    const files = (await readdir(folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const texts = await Promise.all(files.map((file) => readFile(join(folder, file), "utf8")));
    return [`== ${name} ${version} (${license})`, ...texts].join("\n\n");
  });
  return (await Promise.all(notices)).sort().join("\n\n");
}
