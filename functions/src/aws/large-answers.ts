// An answer too large for Lambda is left in a bucket, under a name that cannot be guessed and that says when it ends.
// CloudFront serves it from the portal's own origin until then. Another end would be another name, with nothing there.
import { randomBytes } from "node:crypto";
import { PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { CLIENT_OPTIONS } from "./client-options.ts";
import type { HttpHandler } from "./edge.ts";
import type { Environment } from "./environment.ts";

export const ANSWERS_FOLDER = "_answers";
const ANSWER_SECONDS = 60;
/** Lambda allows 6 MiB, counted on the result as JSON. */
const RESULT_BYTES = 6_000_000;

/** The CloudFront function that guards the folder. */
export const ANSWER_GUARD = `function handler(event) {
  var name = /^\\/${ANSWERS_FOLDER}\\/(\\d{10})-[0-9a-f]{64}$/.exec(event.request.uri);
  if (name && Date.now() < Number(name[1]) * 1000) return event.request;
  return { statusCode: 410, statusDescription: "Gone" };
}`;

export function withLargeAnswers({ HAPS_ANSWER_BUCKET, HAPS_ORIGIN }: Environment, handler: HttpHandler): HttpHandler {
  const client = new S3Client(CLIENT_OPTIONS);
  return async (event) => {
    const result = await handler(event);
    if (Buffer.byteLength(JSON.stringify(result)) <= RESULT_BYTES) return result;

    const { "content-type": type, "content-disposition": disposition, ...headers } = result.headers ?? {};
    const endsAt = Math.ceil(Date.now() / 1000) + ANSWER_SECONDS;
    const Key = `${ANSWERS_FOLDER}/${endsAt}-${randomBytes(32).toString("hex")}`;
    await client.send(
      new PutObjectCommand({
        Bucket: HAPS_ANSWER_BUCKET,
        Key,
        Body: Buffer.from(result.body, result.isBase64Encoded ? "base64" : "utf8"),
        ContentType: type,
        ContentDisposition: disposition ?? "attachment",
        CacheControl: "no-store",
      }),
    );
    return { statusCode: 303, headers: { ...headers, location: `${HAPS_ORIGIN}/${Key}` }, body: "" };
  };
}
