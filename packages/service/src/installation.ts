import { fingerprintOf, KEYS_STREAM } from "@haps/consultation";
import { ENGINE_VERSION } from "@haps/core";
import { publicKeys } from "./append-step.ts";
import type { Answer, Call } from "./use-case.ts";

export async function getHealth({ services }: Call<"getHealth">): Answer<"getHealth"> {
  await services.log.read(KEYS_STREAM);
  return { status: "ok" };
}

export async function getInstallation({ services }: Call<"getInstallation">): Answer<"getInstallation"> {
  const { settings, borders, signer } = services;
  return {
    demo: settings.demoAccounts.length > 0,
    demoAccounts: settings.demoAccounts,
    signIn: settings.signIn,
    mailbox: services.sendMail === null,
    engine: ENGINE_VERSION,
    borders: { name: borders.name, hash: borders.hash },
    keys: [...new Set([signer.publicKey, ...(await publicKeys(services)).reverse()])].map(fingerprintOf),
  };
}

export async function getSurroundings({ services, body }: Call<"getSurroundings">): Answer<"getSurroundings"> {
  return services.borders.surroundingsOf(body);
}
