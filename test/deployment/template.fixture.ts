// Reads a synthesised template as CloudFormation would. A resource's name is its logical id.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { STACK_NAME } from "@haps/infra/outputs";
import { ASSEMBLY } from "@haps/infra/paths";

export const ACCOUNT = "111122223333";
export const REGION = "eu-central-1";

export const arnOf = (service: string, resource: string) =>
  service === "s3" ? `arn:aws:s3:::${resource}` : `arn:aws:${service}:${REGION}:${ACCOUNT}:${resource}`;

interface Reading {
  /** Where the stand-ins listen. */
  aws?: string;
  gateway?: string;
  assembly?: string;
  stack?: string;
}

export function readTemplate({
  aws = "http://127.0.0.1",
  gateway = "http://127.0.0.1",
  assembly = ASSEMBLY,
  stack = STACK_NAME,
}: Reading = {}) {
  const text = readFileSync(join(assembly, `${stack}.template.json`), "utf8");
  const { Resources, Outputs } = JSON.parse(text);

  function attribute(id: string, name: string) {
    const lower = id.toLowerCase();
    const known = {
      "AWS::DynamoDB::Table": { Arn: arnOf("dynamodb", `table/${id}`) },
      "AWS::S3::Bucket": { Ref: lower, Arn: arnOf("s3", lower), RegionalDomainName: lower },
      "AWS::SQS::Queue": { Ref: `${aws}/${ACCOUNT}/${id}`, Arn: arnOf("sqs", id), QueueName: id },
      "AWS::KMS::Key": { Arn: arnOf("kms", `key/${id}`) },
      "AWS::SecretsManager::Secret": { Ref: arnOf("secretsmanager", `secret:${id}`) },
      "AWS::ApiGatewayV2::Api": { ApiEndpoint: gateway },
    };
    return known[Resources[id]?.Type]?.[name] ?? id;
  }

  const INTRINSICS = {
    Ref: (id) => attribute(id, "Ref"),
    "Fn::GetAtt": ([id, name]) => attribute(id, name),
    "Fn::Join": ([separator, parts]) => parts.join(separator),
    "Fn::Split": ([separator, whole]) => whole.split(separator),
    "Fn::Select": ([at, parts]) => parts[at],
  };
  function resolve(value) {
    if (Array.isArray(value)) return value.map(resolve);
    if (typeof value !== "object" || value === null) return value;
    const entries = Object.entries(value).map(([key, part]) => [key, resolve(part)]);
    const [[key, argument] = []] = entries;
    return INTRINSICS[key] ? INTRINSICS[key](argument) : Object.fromEntries(entries);
  }

  const all = (type: string) =>
    Object.keys(Resources)
      .filter((id) => Resources[id].Type === `AWS::${type}`)
      .map((id) => ({ id, DeletionPolicy: Resources[id].DeletionPolicy, ...resolve(Resources[id].Properties) }));
  const assetFolder = (key: string) => join(assembly, `asset.${key.replace(/\.zip$/, "")}`);

  const functions = all("Lambda::Function").flatMap((each) => {
    const name = /^HAPS Consult: (.+)/.exec(each.Description ?? "")?.[1];
    const policies = all("IAM::Policy").filter(({ Roles }) => Roles.includes(each.Role));
    const statements = policies.flatMap(({ PolicyDocument }) => PolicyDocument.Statement);
    const source = all("Lambda::EventSourceMapping").find(({ FunctionName }) => FunctionName === each.id);
    return name ? { ...each, name, statements, source, folder: assetFolder(each.Code.S3Key) } : [];
  });
  const upload = Object.keys(Resources).find((id) => Resources[id].Type === "Custom::CDKBucketDeployment");
  const { SourceObjectKeys, DestinationBucketName } = resolve(Resources[upload ?? ""]?.Properties ?? {});

  return {
    text,
    all,
    functions: Object.fromEntries(functions.map((each) => [each.name, each])),
    outputs: Object.fromEntries(Object.keys(Outputs).map((name) => [name, resolve(Outputs[name].Value)])),
    staticFiles: upload && { bucket: DestinationBucketName, folder: assetFolder(SourceObjectKeys[0]) },
  };
}

export type Template = ReturnType<typeof readTemplate>;
