import { type Stack, Validations } from "aws-cdk-lib";
import type { Bucket } from "aws-cdk-lib/aws-s3";
import { BucketDeployment, CacheControl, Source } from "aws-cdk-lib/aws-s3-deployment";
import { STATIC_FILES } from "../paths.ts";
import { addLogGroup } from "./lambda-function.ts";

export function addStaticFiles(stack: Stack, destinationBucket: Bucket): BucketDeployment {
  const deployment = new BucketDeployment(stack, "static-upload", {
    sources: [Source.asset(STATIC_FILES)],
    destinationBucket,
    cacheControl: [CacheControl.fromString("public, max-age=31536000, immutable")],
    // A page opened before an upgrade still asks for the old files.
    prune: false,
    memoryLimit: 512,
    logGroup: addLogGroup(stack, "static-upload-log"),
  });
  const reason =
    "This is CDK's own uploader. It runs only in a deployment, and reaches only CDK's assets and the static files.";
  const uploader = deployment.handlerRole.node.scope ?? deployment;
  Validations.of(uploader).acknowledge(
    ...["L1", "IAM4", "IAM5"].map((rule) => ({ id: `AwsSolutions-${rule}`, reason })),
  );
  return deployment;
}
