import { API_LIMITS, type UploadedFile } from "@haps/api";
import { type Attachment, addDays } from "@haps/consultation";
import { inputError } from "@haps/core";
import { RECORDS } from "../partitions.ts";
import type { Answer, Call, Context } from "../use-case.ts";

const KEPT_DAYS = 7;

export async function upload({ services, caller, body }: Call<"upload">): Answer<"upload"> {
  if (body.length === 0) throw inputError("", "The file is empty.");
  const part = await services.blobs.put(body);
  const expiresAt = addDays(services.now(), KEPT_DAYS);
  await services.records.put({ partition: RECORDS.uploads(caller), key: part, value: body.length, expiresAt });
  return { part };
}

/** Only parts that the caller sent: knowing the hash of someone else's blob must not fetch it. */
export async function readUpload(
  { services, caller }: Context,
  { parts }: UploadedFile,
  field: string,
): Promise<Uint8Array> {
  const sizes = await Promise.all(parts.map((part) => services.records.get<number>(RECORDS.uploads(caller), part)));
  const unknown = sizes.indexOf(undefined);
  if (unknown >= 0)
    throw inputError(`${field}.parts[${unknown}]`, "is not a part that you uploaded; send the file again");
  if (sizes.reduce<number>((sum, size = 0) => sum + size, 0) > API_LIMITS.fileBytes) {
    throw inputError(field, `must be at most ${API_LIMITS.fileBytes / 1e6} MB`);
  }
  return Buffer.concat(await Promise.all(parts.map((part) => services.blobs.get(part))));
}

export async function storeAttachment(context: Context, file: UploadedFile, field: string): Promise<Attachment> {
  const bytes = await readUpload(context, file, field);
  return { name: file.name, hash: await context.services.blobs.put(bytes), sizeBytes: bytes.length };
}
