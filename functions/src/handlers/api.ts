import type { Services } from "@haps/service";
import { createApp } from "@haps/service/app";
import type { APIGatewayProxyEventV2 } from "aws-lambda";
import type { Hono } from "hono";
import { handle, type LambdaEvent } from "hono/aws-lambda";

export interface ApiResult {
  readonly statusCode: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
  readonly isBase64Encoded: boolean;
}

export type ApiHandler = (event: APIGatewayProxyEventV2) => Promise<ApiResult>;

async function resultOf(response: Response): Promise<ApiResult> {
  // Only JSON travels as text. Any other file must arrive byte for byte, byte-order mark included.
  const isBase64Encoded = !/^application\/(problem\+)?json\b/.test(response.headers.get("content-type") ?? "");
  const body = Buffer.from(await response.arrayBuffer()).toString(isBase64Encoded ? "base64" : "utf8");
  return { statusCode: response.status, headers: Object.fromEntries(response.headers), body, isBase64Encoded };
}

export function apiHandler(services: Services): ApiHandler {
  const app = createApp(services);
  return async (event) => {
    // Hono's adapter reads the event, but is not given the answer: its base 64 takes 1 GB of memory for a 25 MB file.
    let answer: Response | undefined;
    const fetch: Hono["fetch"] = async (...call) => {
      answer = await app.fetch(...call);
      return new Response();
    };
    const { statusCode } = await handle({ fetch } as Hono)(event as unknown as LambdaEvent);
    return resultOf(answer ?? new Response(null, { status: statusCode }));
  };
}
