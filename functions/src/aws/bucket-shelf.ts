import { GetObjectCommand, NoSuchKey, PutObjectCommand, type S3Client } from "@aws-sdk/client-s3";
import type { BlobShelf } from "@haps/store";

/** To a role that may not list the bucket, S3 reports a missing blob as AccessDenied. Either way the read fails. */
export function bucketShelf(client: S3Client, Bucket: string): BlobShelf {
  return {
    async read(hash) {
      try {
        const { Body } = await client.send(new GetObjectCommand({ Bucket, Key: hash }));
        return await Body?.transformToByteArray();
      } catch (error) {
        if (error instanceof NoSuchKey) return undefined;
        throw error;
      }
    },
    async write(hash, bytes) {
      await client.send(new PutObjectCommand({ Bucket, Key: hash, Body: bytes }));
    },
  };
}
