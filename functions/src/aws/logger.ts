import type { Logger } from "@haps/service";
import type { Context } from "aws-lambda";

/** A process serves one invocation at a time. */
let invocationId: string | undefined;

/** An SDK error also carries its request and response, which must stay out of the log. */
const printable = (_: string, value: unknown): unknown =>
  value instanceof Error ? { name: value.name, message: value.message, stack: value.stack } : value;

function write(level: "INFO" | "ERROR", message: string, fields: Record<string, unknown>): void {
  const entry = { timestamp: new Date().toISOString(), level, message, invocationId, ...fields };
  process.stdout.write(`${JSON.stringify(entry, printable)}\n`);
}

export const logger: Logger = {
  info: (message, fields) => write("INFO", message, fields),
  error: (message, fields) => write("ERROR", message, fields),
};

export type Entry<Event, Answer> = (event: Event, context: Pick<Context, "awsRequestId">) => Promise<Answer>;

/** Puts Lambda's request id on every line that the handler logs. */
export function logged<Event, Answer>(handler: (event: Event) => Promise<Answer>): Entry<Event, Answer> {
  return (event, { awsRequestId }) => {
    invocationId = awsRequestId;
    return handler(event);
  };
}
