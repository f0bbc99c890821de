import { refuse } from "#form/failure.ts";

/** A Windows shell saves what it downloads as UTF-16. JSON begins with an ASCII character, which gives that away. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

export function readEvidence(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes));
  } catch {
    return refuse("file", "is not JSON in UTF-8, or is cut short; use the file as the portal exported it");
  }
}

export function readHashes(field: string, text: string): string[] {
  const hashes = text
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean);
  if (hashes.some((hash) => !/^[0-9a-f]{64}$/.test(hash)))
    refuse(field, "must be 64 hexadecimal digits, as the receipt gives them");
  return hashes;
}
