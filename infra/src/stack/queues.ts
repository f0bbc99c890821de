import type { QueueName } from "@haps/service";
import { Duration } from "aws-cdk-lib";
import { Queue, QueueEncryption } from "aws-cdk-lib/aws-sqs";
import type { Construct } from "constructs";
import { SIZES } from "./sizes.ts";

export type Queues = Readonly<Record<QueueName, { readonly jobs: Queue; readonly deadLetters: Queue }>>;

/** What AWS advises for a queue that feeds Lambda, which may have to wait for capacity before it starts. */
const TIMEOUTS_HIDDEN = 6;
const MOST_RECEIVES = 5;

export function addQueues(scope: Construct): Queues {
  function pair(name: QueueName): Queues[QueueName] {
    const props = { encryption: QueueEncryption.SQS_MANAGED, enforceSSL: true };
    const deadLetters = new Queue(scope, `${name}-dead-letters`, { ...props, retentionPeriod: Duration.days(14) });
    const jobs = new Queue(scope, `${name}-queue`, {
      ...props,
      visibilityTimeout: Duration.seconds(TIMEOUTS_HIDDEN * SIZES[name].timeoutSeconds),
      deadLetterQueue: { queue: deadLetters, maxReceiveCount: MOST_RECEIVES },
    });
    return { jobs, deadLetters };
  }
  return { "compliance-run": pair("compliance-run"), "annex-d": pair("annex-d"), notify: pair("notify") };
}
