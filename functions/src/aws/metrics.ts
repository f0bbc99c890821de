import type { SweepReport } from "@haps/service";

export const METRICS_NAMESPACE = "HapsConsult";

/** CloudWatch's embedded metric format: a log line that becomes metrics, so no call or grant is needed. */
export function sweepMetrics(report: SweepReport): Record<string, unknown> {
  const Metrics = Object.keys(report).map((Name) => ({ Name, Unit: Name.endsWith("Seconds") ? "Seconds" : "Count" }));
  const directive = { Namespace: METRICS_NAMESPACE, Dimensions: [[]], Metrics };
  return { ...report, _aws: { Timestamp: Date.now(), CloudWatchMetrics: [directive] } };
}
