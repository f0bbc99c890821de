import { logged, logger } from "../aws/logger.ts";
import { sweepMetrics } from "../aws/metrics.ts";
import { signingServices } from "../aws/signing-services.ts";
import { sweepHandler } from "../handlers/sweep.ts";

const sweep = sweepHandler(await signingServices());

export const handler = logged(async () => {
  const report = await sweep();
  logger.info("Swept", sweepMetrics(report));
  return report;
});
