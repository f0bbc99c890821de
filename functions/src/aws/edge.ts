// The rate limit is CloudFront's, so the functions answer only requests that carry the secret which CloudFront adds.
import { createHash, timingSafeEqual } from "node:crypto";
import type { APIGatewayProxyEventV2 } from "aws-lambda";

export const EDGE_SECRET_HEADER = "x-haps-edge-secret";

interface HttpResult {
  readonly statusCode: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body: string;
  readonly isBase64Encoded?: boolean;
}

export type HttpHandler = (event: APIGatewayProxyEventV2) => Promise<HttpResult>;

const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest();

export function behindEdge(secret: string, handler: HttpHandler): HttpHandler {
  const wanted = digestOf(secret);
  return async (event) => {
    const { [EDGE_SECRET_HEADER]: given = "", ...headers } = event.headers;
    if (timingSafeEqual(digestOf(given), wanted)) return handler({ ...event, headers });
    return { statusCode: 403, headers: { "content-type": "text/plain" }, body: "Use the portal's own address.\n" };
  };
}

/** For the portal's server, which calls the API's origin directly: all visitors would share its one address. */
export function fetchPastEdge(fetch: typeof globalThis.fetch, apiUrl: string, secret: string): typeof globalThis.fetch {
  const { origin } = new URL(apiUrl);
  return (input, init) => {
    const isRequest = typeof input === "object" && "url" in input;
    if (new URL(isRequest ? input.url : input).origin !== origin) return fetch(input, init);
    const headers = new Headers(init?.headers ?? (isRequest ? input.headers : undefined));
    headers.set(EDGE_SECRET_HEADER, secret);
    return fetch(input, { ...init, headers });
  };
}
