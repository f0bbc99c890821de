// API Gateway and CloudFront, each led by its routes, origins, functions and headers in the template.
import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { GetObjectCommand } from "@aws-sdk/client-s3";
import type { Aws } from "./aws.fixture.ts";
import { type Message, type Reply, relay } from "./loopback.fixture.ts";
import { ACCOUNT, REGION, type Template } from "./template.fixture.ts";

/** Payload format 2.0. */
function eventOf({ method, url, headers: { cookie, ...headers }, body }: Message, routeKey: string) {
  const { pathname, search, searchParams } = new URL(url, "http://127.0.0.1");
  const domainName = `abcdef1234.execute-api.${REGION}.amazonaws.com`;
  const isText = /^(application\/json|text\/)/.test(headers["content-type"] ?? "");
  return {
    version: "2.0",
    routeKey,
    rawPath: pathname,
    rawQueryString: search.slice(1),
    cookies: cookie?.split("; "),
    headers: {
      ...headers,
      host: domainName,
      "content-length": String(body.length),
      "x-forwarded-for": "127.0.0.1",
      "x-forwarded-port": "443",
      "x-forwarded-proto": "https",
    },
    queryStringParameters: search ? Object.fromEntries(searchParams) : undefined,
    requestContext: {
      accountId: ACCOUNT,
      apiId: "abcdef1234",
      domainName,
      domainPrefix: "abcdef1234",
      http: { method, path: pathname, protocol: "HTTP/1.1", sourceIp: "127.0.0.1", userAgent: headers["user-agent"] },
      requestId: randomUUID(),
      routeKey,
      stage: "$default",
      timeEpoch: Date.now(),
    },
    body: body.length > 0 ? body.toString(isText ? "utf8" : "base64") : undefined,
    isBase64Encoded: body.length > 0 && !isText,
  };
}

export async function throughGateway({ all, functions }: Template, invoke, message: Message): Promise<Reply> {
  const prefixOf = ({ RouteKey }) => RouteKey.replace(/^ANY |\{proxy\+\}$|^\$default$/g, "");
  const [route] = all("ApiGatewayV2::Route")
    .filter((each) => message.url.startsWith(prefixOf(each)))
    .sort((a, b) => prefixOf(b).length - prefixOf(a).length);
  const { IntegrationUri } = all("ApiGatewayV2::Integration").find(({ id }) => route.Target.endsWith(id));
  const { name } = Object.values(functions).find(({ id }) => id === IntegrationUri);
  const {
    statusCode,
    headers,
    cookies,
    body = "",
    isBase64Encoded,
  } = await invoke(name, eventOf(message, route.RouteKey));
  const { "content-length": _length, "transfer-encoding": _encoding, ...kept } = headers;
  return {
    status: statusCode,
    headers: { ...kept, "set-cookie": cookies ?? [] },
    body: Buffer.from(body, isBase64Encoded ? "base64" : "utf8"),
  };
}

async function fromBucket({ staticFiles }: Template, { s3 }: Aws, Bucket: string, path: string): Promise<Reply> {
  if (Bucket === staticFiles.bucket) {
    const type = { ".js": "text/javascript", ".css": "text/css" }[extname(path)] ?? "application/octet-stream";
    return { status: 200, headers: { "content-type": type }, body: await readFile(join(staticFiles.folder, path)) };
  }
  const { Body, ContentType, ContentDisposition, CacheControl } = await s3.send(
    new GetObjectCommand({ Bucket, Key: path.slice(1) }),
  );
  const headers = {
    "content-type": ContentType,
    "content-disposition": ContentDisposition,
    "cache-control": CacheControl,
  };
  return { status: 200, headers, body: Buffer.from(await Body.transformToByteArray()) };
}

function withSecurityHeaders({ all }: Template, policyId: string, reply: Reply): Reply {
  const { SecurityHeadersConfig: policy } = all("CloudFront::ResponseHeadersPolicy").find(
    ({ id }) => id === policyId,
  ).ResponseHeadersPolicyConfig;
  const added = {
    "strict-transport-security": `max-age=${policy.StrictTransportSecurity.AccessControlMaxAgeSec}`,
    "x-content-type-options": policy.ContentTypeOptions && "nosniff",
    "content-security-policy": policy.ContentSecurityPolicy?.ContentSecurityPolicy,
  };
  return {
    ...reply,
    headers: { ...reply.headers, ...Object.fromEntries(Object.entries(added).filter(([, value]) => value)) },
  };
}

export async function throughCloudFront(template: Template, aws: Aws, message: Message, nowMs: number): Promise<Reply> {
  const [{ DistributionConfig: config }] = template.all("CloudFront::Distribution");
  const uri = decodeURIComponent(new URL(message.url, "http://127.0.0.1").pathname);
  const behavior =
    config.CacheBehaviors.find(({ PathPattern }) => uri.startsWith(PathPattern.replace(/\*$/, ""))) ??
    config.DefaultCacheBehavior;
  for (const { FunctionARN } of behavior.FunctionAssociations ?? []) {
    const { FunctionCode } = template.all("CloudFront::Function").find(({ id }) => id === FunctionARN);
    const { statusCode } = runInNewContext(`${FunctionCode}; handler(event)`, {
      event: { request: { uri } },
      Date: { now: () => nowMs },
    });
    if (statusCode) return { status: statusCode };
  }

  const {
    DomainName,
    S3OriginConfig,
    OriginCustomHeaders = [],
  } = config.Origins.find(({ Id }) => Id === behavior.TargetOriginId);
  const secretIn = (reference: string) =>
    aws.secretOf(/^\{\{resolve:secretsmanager:(.+):SecretString:/.exec(reference)[1]);
  const added = Object.fromEntries(
    OriginCustomHeaders.map(({ HeaderName, HeaderValue }) => [HeaderName, secretIn(HeaderValue)]),
  );
  const reply = S3OriginConfig
    ? // CloudFront may not list a bucket, so S3 refuses it what is not there.
      await fromBucket(template, aws, DomainName, uri).catch(() => ({ status: 403 }))
    : await relay(`http://${DomainName}`, { ...message, headers: { ...message.headers, ...added } });
  return withSecurityHeaders(template, behavior.ResponseHeadersPolicyId, reply);
}
