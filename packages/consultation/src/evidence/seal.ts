import type { Attempt, LoggedEvent, Step } from "../event.ts";
import { hashJson } from "../hash.ts";
import { fingerprintOf, type Signer, signHash } from "./signature.ts";

interface Place {
  readonly stream: string;
  readonly previous: LoggedEvent | undefined;
  readonly request: LoggedEvent["request"];
}

/** Gives a step its place in the chain, its hash and its signature. */
export async function seal<Of extends Step>(
  attempt: Attempt<Of>,
  { stream, previous, request }: Place,
  signer: Signer,
): Promise<LoggedEvent<Of>> {
  const content = {
    formatVersion: 1 as const,
    stream,
    sequence: (previous?.sequence ?? 0) + 1,
    previousHash: previous?.hash ?? null,
    request,
    key: fingerprintOf(signer.publicKey),
    ...attempt,
  };
  const hash = hashJson(content);
  return { ...content, hash, signature: await signHash(signer, "event", hash) };
}
