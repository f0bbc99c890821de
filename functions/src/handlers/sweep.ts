import { type Services, type SweepReport, sweep } from "@haps/service";

export function sweepHandler(services: Services): () => Promise<SweepReport> {
  return () => sweep(services);
}
