import { createPrivateKey, createPublicKey, generateKeyPairSync, sign } from "node:crypto";
import type { Signer } from "@haps/consultation";

/** A new P-256 private key, as PKCS #8 PEM. */
export function generateSigningKey(): string {
  return generateKeyPairSync("ec", { namedCurve: "P-256" })
    .privateKey.export({ type: "pkcs8", format: "pem" })
    .toString();
}

export function keySigner(privateKeyPem: string): Signer {
  const key = createPrivateKey(privateKeyPem);
  return {
    publicKey: createPublicKey(key).export({ type: "spki", format: "der" }).toString("hex"),
    sign: async (message) => sign("sha256", message, { key, dsaEncoding: "ieee-p1363" }).toString("hex"),
  };
}
