import { join } from "node:path";
import { Duration, RemovalPolicy, Validations } from "aws-cdk-lib";
import { type PolicyStatement, Role, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import { Architecture, Code, Function as LambdaFunction, LoggingFormat, Runtime } from "aws-cdk-lib/aws-lambda";
import { LogGroup, RetentionDays } from "aws-cdk-lib/aws-logs";
import { Construct } from "constructs";
import { BUNDLES } from "../paths.ts";
import { type FunctionName, SIZES } from "./sizes.ts";

interface Needs {
  readonly environment: Readonly<Record<string, string | undefined>>;
  readonly statements: readonly PolicyStatement[];
}

export function addLogGroup(scope: Construct, id: string): LogGroup {
  return new LogGroup(scope, id, {
    retention: RetentionDays.ONE_YEAR,
    removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
  });
}

/** With a role of its own, which holds `statements` and the right to write its own log. */
export function addFunction(parent: Construct, name: FunctionName, { environment, statements }: Needs): LambdaFunction {
  const scope = new Construct(parent, name);
  const logGroup = addLogGroup(scope, "log");
  const role = new Role(scope, "role", { assumedBy: new ServicePrincipal("lambda.amazonaws.com") });
  logGroup.grantWrite(role);
  for (const statement of statements) role.addToPolicy(statement);

  const made = new LambdaFunction(scope, "function", {
    description: `HAPS Consult: ${name}`,
    code: Code.fromAsset(join(BUNDLES, name)),
    handler: "index.handler",
    runtime: Runtime.NODEJS_24_X,
    architecture: Architecture.X86_64,
    memorySize: SIZES[name].memoryMb,
    timeout: Duration.seconds(SIZES[name].timeoutSeconds),
    environment: Object.fromEntries(
      Object.entries(environment).filter((entry): entry is [string, string] => !!entry[1]),
    ),
    loggingFormat: LoggingFormat.JSON,
    logGroup,
    role,
  });
  Validations.of(made).acknowledge({
    id: "AwsSolutions-L1",
    reason: "Node.js 24 is the version of the toolchain, on which the bundles are tested.",
  });
  return made;
}
