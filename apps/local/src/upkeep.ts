// What the operator of a one-machine installation does from the command line.

import { fingerprintOf } from "@haps/consultation";
import { parseInput } from "@haps/core";
import { admitMember, managerSchema, rebuildProjections, type Services } from "@haps/service";
import { generateSigningKey, keySigner } from "@haps/store";
import type { z } from "zod";
import type { Configuration } from "./configuration.ts";
import { writeIdentity } from "./data-folder.ts";
import { type Installation, openInstallation } from "./installation.ts";
import { localServices } from "./wiring.ts";

export async function withInstallation<Answer>(
  configuration: Configuration,
  opening: Parameters<typeof openInstallation>[1],
  act: (services: Services, installation: Installation) => Promise<Answer>,
): Promise<Answer> {
  const installation = await openInstallation(configuration, opening);
  try {
    // No worker runs here. The host's sweep finds the jobs.
    return await act(
      localServices(installation, installation.client, async () => {}),
      installation,
    );
  } finally {
    await installation.close();
  }
}

/** A new folder becomes a real installation. The host may be running. */
export function addManager(configuration: Configuration, manager: z.input<typeof managerSchema>): Promise<void> {
  const { administration, ...person } = parseInput(managerSchema, manager);
  return withInstallation(configuration, { mode: "real", share: true }, (services) =>
    admitMember(services, administration, { ...person, role: "manager" }),
  );
}

/** The old public key stays in the log, so what it signed still verifies. Its private half is gone. */
export function rotateKey(configuration: Configuration): Promise<{ retired: string; current: string }> {
  return withInstallation(configuration, {}, async ({ signer }, { identity }) => {
    const signingKey = generateSigningKey();
    await writeIdentity(configuration.dataDir, { ...identity, signingKey });
    return { retired: fingerprintOf(signer.publicKey), current: fingerprintOf(keySigner(signingKey).publicKey) };
  });
}

export function rebuild(configuration: Configuration): Promise<{ streams: number }> {
  return withInstallation(configuration, {}, rebuildProjections);
}
