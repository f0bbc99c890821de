import { EDGE_SECRET_HEADER } from "@haps/functions/aws/edge";
import { ANSWER_GUARD, ANSWERS_FOLDER } from "@haps/functions/aws/large-answers";
import { CfnOutput, Duration, Fn, Validations } from "aws-cdk-lib";
import { Certificate } from "aws-cdk-lib/aws-certificatemanager";
import * as cloudfront from "aws-cdk-lib/aws-cloudfront";
import { HttpOrigin, S3BucketOrigin } from "aws-cdk-lib/aws-cloudfront-origins";
import type { Construct } from "constructs";
import type { Configuration } from "../configuration.ts";
import type { Resources } from "./grants.ts";
import type { Origin } from "./origin.ts";

const INERT = "default-src 'none'; frame-ancestors 'none'; sandbox";
/** CloudFront keeps these for ten seconds, even where caching is off, and would show one visitor another's failure. */
const CACHED_ERRORS = [404, 414, 500, 501, 502, 503, 504];

/** The pages and the API send stricter headers of their own, which are left as they are. */
function securityHeaders(
  scope: Construct,
  id: string,
  contentSecurityPolicy?: string,
): cloudfront.ResponseHeadersPolicy {
  return new cloudfront.ResponseHeadersPolicy(scope, id, {
    securityHeadersBehavior: {
      strictTransportSecurity: { accessControlMaxAge: Duration.days(365), override: true },
      contentTypeOptions: { override: true },
      frameOptions: { frameOption: cloudfront.HeadersFrameOption.DENY, override: true },
      referrerPolicy: { referrerPolicy: cloudfront.HeadersReferrerPolicy.NO_REFERRER, override: false },
      contentSecurityPolicy: contentSecurityPolicy ? { contentSecurityPolicy, override: true } : undefined,
    },
    customHeadersBehavior: {
      customHeaders: [{ header: "cross-origin-resource-policy", value: "same-origin", override: true }],
    },
  });
}

export function addDistribution(
  scope: Construct,
  { answers, staticFiles, secrets, gateway, firewallArn }: Resources & Origin & { readonly firewallArn: string },
  { domain, certificateArn }: Configuration,
): cloudfront.Distribution {
  const viewerProtocolPolicy = cloudfront.ViewerProtocolPolicy.REDIRECT_TO_HTTPS;
  const responseHeadersPolicy = securityHeaders(scope, "page-headers");
  const guard = new cloudfront.Function(scope, "answer-guard", {
    code: cloudfront.FunctionCode.fromInline(ANSWER_GUARD),
    runtime: cloudfront.FunctionRuntime.JS_2_0,
  });
  const distribution = new cloudfront.Distribution(scope, "distribution", {
    domainNames: [domain],
    certificate: Certificate.fromCertificateArn(scope, "certificate", certificateArn),
    minimumProtocolVersion: cloudfront.SecurityPolicyProtocol.TLS_V1_2_2021,
    httpVersion: cloudfront.HttpVersion.HTTP2_AND_3,
    webAclId: firewallArn,
    errorResponses: CACHED_ERRORS.map((httpStatus) => ({ httpStatus, ttl: Duration.seconds(0) })),
    defaultBehavior: {
      origin: new HttpOrigin(Fn.select(2, Fn.split("/", gateway.apiEndpoint)), {
        // The template holds a reference. CloudFormation puts the value in as it deploys.
        customHeaders: { [EDGE_SECRET_HEADER]: secrets.edge.secretValue.unsafeUnwrap() },
      }),
      allowedMethods: cloudfront.AllowedMethods.ALLOW_ALL,
      cachePolicy: cloudfront.CachePolicy.CACHING_DISABLED,
      originRequestPolicy: cloudfront.OriginRequestPolicy.ALL_VIEWER_EXCEPT_HOST_HEADER,
      viewerProtocolPolicy,
      responseHeadersPolicy,
    },
    additionalBehaviors: {
      "/_next/static/*": {
        origin: S3BucketOrigin.withOriginAccessControl(staticFiles),
        viewerProtocolPolicy,
        responseHeadersPolicy,
      },
      [`/${ANSWERS_FOLDER}/*`]: {
        origin: S3BucketOrigin.withOriginAccessControl(answers),
        cachePolicy: cloudfront.CachePolicy.CACHING_DISABLED,
        functionAssociations: [{ function: guard, eventType: cloudfront.FunctionEventType.VIEWER_REQUEST }],
        viewerProtocolPolicy: cloudfront.ViewerProtocolPolicy.HTTPS_ONLY,
        responseHeadersPolicy: securityHeaders(scope, "answer-headers", INERT),
      },
    },
  });
  Validations.of(distribution).acknowledge(
    { id: "AwsSolutions-CFR1", reason: "Administrations sign in from every country." },
    {
      id: "AwsSolutions-CFR3",
      reason:
        "These logs keep query strings, and so the tokens of sign-in links. API Gateway logs each request without them.",
    },
  );
  new CfnOutput(scope, "DnsTarget", { value: distribution.distributionDomainName });
  return distribution;
}
