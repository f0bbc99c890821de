import { createHash } from "node:crypto";
import { GetPublicKeyCommand, KMSClient, SignCommand } from "@aws-sdk/client-kms";
import type { Signer } from "@haps/consultation";
import { p256 } from "@noble/curves/nist.js";
import { CLIENT_OPTIONS } from "./client-options.ts";

/** KMS gives DER, and the log holds r and s at their full width. */
export function fixedWidthSignature(der: Uint8Array): string {
  try {
    return p256.Signature.fromBytes(der, "der").toHex("compact");
  } catch (cause) {
    throw new Error("KMS gave a signature that is not ECDSA on P-256 in DER.", { cause });
  }
}

export async function kmsSigner(KeyId: string): Promise<Signer> {
  const client = new KMSClient(CLIENT_OPTIONS);
  const { PublicKey, KeySpec } = await client.send(new GetPublicKeyCommand({ KeyId }));
  if (!PublicKey || KeySpec !== "ECC_NIST_P256") throw new Error(`The key ${KeyId} is ${KeySpec}, not ECC_NIST_P256.`);
  return {
    publicKey: Buffer.from(PublicKey).toString("hex"),
    async sign(message) {
      const Message = createHash("sha256").update(message).digest();
      const { Signature = new Uint8Array() } = await client.send(
        new SignCommand({ KeyId, Message, MessageType: "DIGEST", SigningAlgorithm: "ECDSA_SHA_256" }),
      );
      return fixedWidthSignature(Signature);
    },
  };
}
