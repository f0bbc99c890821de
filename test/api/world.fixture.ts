import { afterAll, expect } from "vitest";
import { startInstallation } from "../installation.fixture.ts";

/** One installation for a test file, which must end without a logged error. */
export async function worldForFile(...settings: Parameters<typeof startInstallation>) {
  const world = await startInstallation(...settings);
  afterAll(async () => {
    await world.stop();
    expect(world.errors).toEqual([]);
  });
  return world;
}
