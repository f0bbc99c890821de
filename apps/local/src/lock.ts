import { Level } from "level";

export type Release = () => Promise<void>;

/**
 * Null if another process holds it. An empty LevelDB serves because its lock is the operating system's, which ends
 * with its process however that ends: no stale lock is ever left to clear by hand.
 */
export async function tryLock(folder: string): Promise<Release | null> {
  const level = new Level(folder);
  try {
    await level.open();
    return () => level.close();
  } catch (error) {
    if ((error as { cause?: { code?: string } }).cause?.code === "LEVEL_LOCKED") return null;
    throw error;
  }
}
