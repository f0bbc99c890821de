import { createHash } from "node:crypto";
import { GetPublicKeyCommand, KMSClient, SignCommand } from "@aws-sdk/client-kms";
import type { Signer } from "@haps/consultation";
import { CLIENT_OPTIONS } from "./client-options.ts";

const SEQUENCE = 0x30;
const INTEGER = 0x02;

/** KMS gives SEQUENCE { r, s } (RFC 3279, 2.2.3), in which an integer gains a zero for its sign or loses leading ones. */
export function fixedWidthSignature(der: Uint8Array): string {
  const malformed = (): Error => new Error("KMS gave a signature that is not ECDSA on P-256 in DER.");
  if (der[0] !== SEQUENCE || der[1] !== der.length - 2) throw malformed();
  let at = 2;
  const integer = (): string => {
    const length = der[at + 1];
    if (der[at] !== INTEGER || !length) throw malformed();
    const digits = Buffer.from(der.subarray(at + 2, at + 2 + length)).toString("hex");
    at += 2 + length;
    return digits.replace(/^00/, "").padStart(64, "0");
  };
  const signature = integer() + integer();
  if (at !== der.length || signature.length !== 128) throw malformed();
  return signature;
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
