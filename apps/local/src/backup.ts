import { createReadStream, createWriteStream, existsSync } from "node:fs";
import { readdir, readFile, rename, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { hashSchema } from "@haps/consultation";
import { fileCause, inputError, parseInput } from "@haps/core";
import { type BackupTotals, backupLines, readBackup, restoreBackup, writeWhole } from "@haps/store";
import { z } from "zod";
import type { Configuration } from "./configuration.ts";
import { FILES, folderFault, identitySchema, makeFolder, writeIdentity } from "./data-folder.ts";
import { buildDatabase } from "./embedded-database.ts";
import { inUse } from "./installation.ts";
import { tryLock } from "./lock.ts";
import { withInstallation } from "./upkeep.ts";
import { folderStore } from "./wiring.ts";

const hostSchema = z.object({ identity: identitySchema, demoTokens: z.string().nullable() });

async function blobHashes(dataDir: string): Promise<string[]> {
  const folder = join(dataDir, FILES.blobs);
  const paths = existsSync(folder) ? await readdir(folder, { recursive: true }) : [];
  return paths.map((path) => basename(path)).filter((name) => hashSchema.safeParse(name).success);
}

/** The host must be stopped, so that every stream is taken at the same moment. */
export function backUp(configuration: Configuration, path: string): Promise<BackupTotals> {
  const { dataDir } = configuration;
  if (existsSync(path)) throw inputError(path, "exists already; a backup never overwrites a file");
  return withInstallation(configuration, {}, async (services, { identity }) => {
    const demoTokens = await readFile(join(dataDir, FILES.demoTokens), "utf8").catch(() => null);
    const { lines, totals } = backupLines(services, await blobHashes(dataDir), { identity, demoTokens });
    const partial = `${path}.partial`;
    try {
      await pipeline(lines, createGzip(), createWriteStream(partial, { mode: 0o600, flush: true }));
      await rename(partial, path);
    } catch (error) {
      await rm(partial, { force: true }).catch(() => {});
      const failure = error as NodeJS.ErrnoException;
      throw failure.syscall ? inputError(path, fileCause(failure, "written")) : error;
    }
    return totals;
  });
}

export async function restore({ dataDir }: Configuration, path: string): Promise<BackupTotals> {
  const open = (): NodeJS.ReadableStream => createReadStream(path);
  // Read it through first, so that a damaged backup leaves nothing behind.
  const { host, totals } = await readBackup(open(), path);
  const { identity, demoTokens } = parseInput(hostSchema, host);

  await makeFolder(dataDir);
  const release = await tryLock(join(dataDir, FILES.lock));
  if (!release) throw inUse(dataDir);
  try {
    if ([FILES.identity, FILES.database].some((file) => existsSync(join(dataDir, file)))) {
      throw folderFault(dataDir, "already holds an installation. Restore into a new folder.");
    }
    await buildDatabase(join(dataDir, FILES.database), (client) =>
      restoreBackup(folderStore(dataDir, client), open(), path),
    );
    if (demoTokens) await writeWhole(join(dataDir, FILES.demoTokens), demoTokens);
    await writeIdentity(dataDir, identity);
    return totals;
  } finally {
    await release();
  }
}
