import type { Services } from "@haps/service";
import { createApp } from "@haps/service/app";
import type { APIGatewayProxyEventV2 } from "aws-lambda";
import { type APIGatewayProxyResult, handle, type LambdaEvent } from "hono/aws-lambda";

export type ApiHandler = (event: APIGatewayProxyEventV2) => Promise<APIGatewayProxyResult>;

export function apiHandler(services: Services): ApiHandler {
  // Only JSON travels as text. Any other file must arrive byte for byte, byte-order mark included.
  const handler = handle(createApp(services), {
    isContentTypeBinary: (type) => !/^application\/(problem\+)?json\b/.test(type),
  });
  return (event) => handler(event as unknown as LambdaEvent);
}
