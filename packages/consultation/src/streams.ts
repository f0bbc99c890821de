import { deriveId } from "./hash.ts";

export const KEYS_STREAM = "installation/keys";

export const administrationStream = (symbol: string): string => `administration/${symbol}`;
export const stationStream = (id: string): string => `station/${id}`;
export const consultationStream = (id: string): string => `consultation/${id}`;
export const enquiryStream = (id: string): string => `enquiry/${id}`;
export const notesStream = (consultationId: string, symbol: string): string => `notes/${consultationId}/${symbol}`;

export function splitStream(stream: string): { kind: string; id: string } {
  const [kind = "", id = ""] = stream.split("/");
  return { kind, id };
}

/** One consultation per pair, and readiness finds it without an index. */
export function consultationIdOf(stationId: string, consulted: string): string {
  return deriveId("consultation", stationId, consulted);
}

export function personIdOf(email: string): string {
  return deriveId("person", email.toLowerCase());
}
