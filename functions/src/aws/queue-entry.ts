import type { SQSBatchResponse, SQSEvent } from "aws-lambda";
import type { QueueHandler } from "../handlers/queue.ts";
import { type Entry, logged, logger } from "./logger.ts";

export function queueEntry(handler: QueueHandler): Entry<SQSEvent, SQSBatchResponse> {
  return logged(async (event) => {
    const response = await handler(event);
    const messageIds = event.Records.map(({ messageId }) => messageId);
    logger.info("Messages", { messageIds, failed: response.batchItemFailures.length });
    return response;
  });
}
