import { RemovalPolicy, Validations } from "aws-cdk-lib";
import { Key, KeySpec, KeyUsage } from "aws-cdk-lib/aws-kms";
import { Secret } from "aws-cdk-lib/aws-secretsmanager";
import type { Construct } from "constructs";
import type { Configuration } from "../configuration.ts";

export interface Keys {
  readonly signing: Key;
  readonly secrets: Readonly<Record<"auth" | "edge" | "portal" | "token", Secret>>;
}

/** A generation is part of the resource's name, so raising it makes a new one and restarts all that uses it. */
export function addKeys(scope: Construct, { signingKeyGeneration, secretsGeneration }: Configuration): Keys {
  function secret(name: string, description: string): Secret {
    const made = new Secret(scope, `${name}-secret-${secretsGeneration}`, {
      description,
      generateSecretString: { passwordLength: 48, excludePunctuation: true },
    });
    Validations.of(made).acknowledge({
      id: "AwsSolutions-SMG4",
      reason: "CloudFront and the functions must change together, so a deployment rotates it: see secretsGeneration.",
    });
    return made;
  }

  return {
    signing: new Key(scope, `signing-key-${signingKeyGeneration}`, {
      description: `Signs the events of HAPS Consult, generation ${signingKeyGeneration}`,
      keySpec: KeySpec.ECC_NIST_P256,
      keyUsage: KeyUsage.SIGN_VERIFY,
      removalPolicy: RemovalPolicy.RETAIN,
    }),
    secrets: {
      auth: secret("auth", "Protects sign-ins under way"),
      edge: secret("edge", "Shows the functions that a request came through CloudFront"),
      portal: secret("portal", "Admits the portal's server to the sign-in routes"),
      token: secret("token", "New API tokens are derived from it"),
    },
  };
}
