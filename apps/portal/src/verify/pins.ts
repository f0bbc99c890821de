import { hashSchema } from "@haps/consultation";
import { refuse } from "#form/failure.ts";

/** A mistyped pin is an error, never a check without it. */
export function readPins(field: string, text: string): string[] {
  const hashes = text
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean);
  if (hashes.some((hash) => !hashSchema.safeParse(hash).success))
    refuse(field, "must be 64 hexadecimal digits, as the receipt gives them");
  return hashes;
}
