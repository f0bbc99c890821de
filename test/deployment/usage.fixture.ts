// The table of requests in docs/figures/deployment.md.
import type { Deployment } from "./deployment.fixture.ts";

const WRITES = ["dynamodb:PutItem", "dynamodb:DeleteItem"];
const HEADINGS = [
  "Step",
  "Lambda",
  "DynamoDB reads",
  "Read units",
  "DynamoDB writes",
  "Write units",
  "S3 reads",
  "S3 writes",
  "SQS messages",
  "KMS signatures",
  "Mails",
];

export function usageMeter({ aws, invocations, drain }: Deployment) {
  const rows: [string, ...number[]][] = [];
  return {
    /** Counts a step, with all the jobs that it starts. */
    async count<Answer>(step: string, act: () => Promise<Answer>) {
      const before = { calls: aws.calls.length, invocations: invocations.length };
      const answer = await act();
      await drain();
      const calls = aws.calls.slice(before.calls);
      const writes = calls.filter(({ action }) => WRITES.includes(action));
      const reads = calls.filter(({ action }) => action.startsWith("dynamodb:") && !WRITES.includes(action));
      const others = ["s3:GetObject", "s3:PutObject", "sqs:SendMessage", "kms:Sign", "ses:SendEmail"];
      rows.push([
        step,
        invocations.length - before.invocations,
        ...[reads, writes].flatMap((some) => [some.length, some.reduce((sum, { units }) => sum + units, 0)]),
        ...others.map((name) => calls.filter(({ action }) => action === name).length),
      ]);
      return answer;
    },
    table() {
      const totals = HEADINGS.map((_, at) =>
        at === 0 ? "Total" : rows.reduce((sum, row) => sum + Number(row[at]), 0),
      );
      return [HEADINGS, HEADINGS.map(() => "---"), ...rows, totals].map((row) => `| ${row.join(" | ")} |\n`).join("");
    },
  };
}
