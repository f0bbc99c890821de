import { afterAll } from "vitest";
import { removeFolder, scratchFolder } from "./scratch.fixture.ts";

/** An empty folder, which is removed when the file's tests are over. Call it at the top of the file. */
export async function folderForTests() {
  const folder = await scratchFolder();
  afterAll(() => removeFolder(folder));
  return folder;
}
