import { LEASE_SECONDS } from "@haps/service";

/** API Gateway gives up at 30 seconds. */
const REQUEST_SECONDS = 29;
const LONGEST_SECONDS = 900;

/** Lambda gives a whole processor from 1,769 MB. A new account may use at most 3,008 MB. */
export const SIZES = {
  portal: { memoryMb: 1769, timeoutSeconds: REQUEST_SECONDS },
  api: { memoryMb: 1769, timeoutSeconds: REQUEST_SECONDS },
  // A run renews its lease as it goes. The other workers must end within theirs, or a second one would start.
  "compliance-run": { memoryMb: 2048, timeoutSeconds: LONGEST_SECONDS },
  "annex-d": { memoryMb: 3008, timeoutSeconds: LEASE_SECONDS },
  notify: { memoryMb: 512, timeoutSeconds: Math.min(120, LEASE_SECONDS) },
  sweep: { memoryMb: 1024, timeoutSeconds: 240 },
  operate: { memoryMb: 1769, timeoutSeconds: LONGEST_SECONDS },
} as const;

export type FunctionName = keyof typeof SIZES;
