// The synthesised stack, brought up on stand-ins.
import { createHash } from "node:crypto";
import { DeleteMessageCommand, ReceiveMessageCommand } from "@aws-sdk/client-sqs";
import { QUEUES } from "@haps/service";
import { removeFolder, scratchFolder } from "../scratch.fixture.ts";
import { startAws } from "./aws.fixture.ts";
import { throughCloudFront, throughGateway } from "./front.fixture.ts";
import { type RunningFunction, startFunction } from "./lambda.fixture.ts";
import { serve } from "./loopback.fixture.ts";
import { ACCOUNT, REGION, readTemplate, type Template } from "./template.fixture.ts";

export const ORIGIN = "https://haps.example.org";
export const SCHEDULED = { version: "0", source: "aws.events", "detail-type": "Scheduled Event", detail: {} };

/** `endpoints` gives a function loopback addresses in place of those that its environment names. */
export async function startDeployment(endpoints: Record<string, Record<string, string>> = {}) {
  const scratch = await scratchFolder();
  const started: RunningFunction[] = [];
  const warm = new Map<string, Promise<RunningFunction>>();
  const invocations: string[] = [];
  const delivered: { queue: string; record: ReturnType<typeof recordOf> }[] = [];
  const clock = { edgeAheadMs: 0 };

  async function coldStart(name: string) {
    const running = await startFunction(template.functions[name], {
      scratch,
      aws: aws.url,
      endpoints: endpoints[name],
    });
    started.push(running);
    return running;
  }
  function instanceOf(name: string) {
    if (!warm.has(name)) warm.set(name, coldStart(name));
    return warm.get(name) as Promise<RunningFunction>;
  }
  async function invoke(name: string, event: unknown, daysAhead = 0) {
    invocations.push(name);
    return (await instanceOf(name)).invoke(event, daysAhead);
  }

  const aws = await startAws(() => template);
  const gateway = await serve((message) => throughGateway(template, invoke, message));
  const template: Template = readTemplate({ aws: aws.url, gateway: gateway.url });
  await aws.createResources();

  // It also stands for the name and its certificate: to the functions, its address is the configured one.
  const edge = await serve(async (message) => {
    const headers = { ...message.headers, ...(message.headers.origin === edge.url && { origin: ORIGIN }) };
    const reply = await throughCloudFront(template, aws, { ...message, headers }, Date.now() + clock.edgeAheadMs);
    const location = reply.headers?.location;
    return location
      ? { ...reply, headers: { ...reply.headers, location: String(location).replace(ORIGIN, edge.url) } }
      : reply;
  });

  function recordOf(queue: string, { MessageId, ReceiptHandle, Body, Attributes }) {
    return {
      messageId: MessageId,
      receiptHandle: ReceiptHandle,
      body: Body as string,
      attributes: Attributes,
      messageAttributes: {},
      md5OfBody: createHash("md5").update(Body).digest("hex"),
      eventSource: "aws:sqs",
      eventSourceARN: template.functions[queue].source.EventSourceArn,
      awsRegion: REGION,
    };
  }

  /** Takes every waiting message off a function's queue, the newest first. */
  async function receive(queue: string) {
    const QueueUrl = `${aws.url}/${ACCOUNT}/${template.functions[queue].source.EventSourceArn.split(":").at(-1)}`;
    const records: ReturnType<typeof recordOf>[] = [];
    for (;;) {
      const { Messages = [] } = await aws.sqs.send(
        new ReceiveMessageCommand({ QueueUrl, MaxNumberOfMessages: 10, MessageSystemAttributeNames: ["All"] }),
      );
      if (Messages.length === 0) break;
      for (const message of Messages) {
        await aws.sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle: message.ReceiptHandle }));
        records.push(recordOf(queue, message));
      }
    }
    records.sort((a, b) => b.attributes.SentTimestamp - a.attributes.SentTimestamp);
    delivered.push(...records.map((record) => ({ queue, record })));
    return records;
  }

  /** Delivers messages, in batches of the template's size, until none is left. */
  async function drain() {
    for (let before = -1; before < delivered.length; ) {
      before = delivered.length;
      for (const queue of QUEUES) {
        const records = await receive(queue);
        while (records.length > 0) {
          const { batchItemFailures } = await invoke(queue, {
            Records: records.splice(0, template.functions[queue].source.BatchSize),
          });
          if (batchItemFailures.length > 0) throw new Error(`A message failed.\n${(await instanceOf(queue)).output()}`);
        }
      }
    }
  }

  return {
    url: edge.url,
    gatewayUrl: gateway.url,
    scratch,
    template,
    aws,
    clock,
    invocations,
    delivered,
    coldStart,
    instanceOf,
    invoke,
    receive,
    drain,
    logs: () => started.map((each) => each.output()).join(""),
    async stop() {
      edge.stop();
      gateway.stop();
      await Promise.all(started.map((each) => each.stop()));
      await Promise.all([aws.stop(), removeFolder(scratch)]);
    },
  };
}

export type Deployment = Awaited<ReturnType<typeof startDeployment>>;
