// Stands where API Gateway stands on AWS: a request becomes its event, and the handler's result the response.
import { randomUUID } from "node:crypto";
import { API_LIMITS } from "@haps/api";
import type { ApiHandler } from "@haps/functions/api";
import { problemOf, problemResponse, tooLarge } from "@haps/service";

async function boundedBody(request: Request): Promise<Buffer | null> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  // Some of an oversized body is read and dropped, as a client that is still sending would miss the answer.
  for await (const chunk of request.body ?? []) {
    length += chunk.length;
    if (length > 10 * API_LIMITS.bodyBytes) break;
    if (length <= API_LIMITS.bodyBytes) chunks.push(chunk);
  }
  return length > API_LIMITS.bodyBytes ? null : Buffer.concat(chunks);
}

export function gateway(handler: ApiHandler): (request: Request) => Promise<Response> {
  return async (request) => {
    const body = await boundedBody(request);
    if (!body) return problemResponse(problemOf(tooLarge()));
    const { host, pathname, search } = new URL(request.url);
    const { cookie, ...headers } = Object.fromEntries(request.headers);
    const now = new Date();
    const result = await handler({
      version: "2.0",
      routeKey: "$default",
      rawPath: pathname,
      rawQueryString: search.slice(1),
      cookies: cookie?.split(/; */),
      headers,
      body: body.length > 0 ? body.toString("base64") : undefined,
      isBase64Encoded: true,
      requestContext: {
        accountId: "local",
        apiId: "local",
        domainName: host,
        domainPrefix: "local",
        http: {
          method: request.method,
          path: pathname,
          protocol: "HTTP/1.1",
          sourceIp: "127.0.0.1",
          userAgent: headers["user-agent"] ?? "",
        },
        requestId: randomUUID(),
        routeKey: "$default",
        stage: "$default",
        time: now.toISOString(),
        timeEpoch: now.getTime(),
      },
    });
    const bytes = Buffer.from(result.body, result.isBase64Encoded ? "base64" : "utf8");
    return new Response(bytes, { status: result.statusCode, headers: result.headers });
  };
}
