import type { Agreement, Standing } from "@haps/consultation";

type Signed = "offer" | "offerHash" | "conditions" | "carryOver" | "given" | "countersigned" | "letter";

/** Holds nothing that depends on who asks, so both sides get the same bytes. */
export interface CertificateData extends Pick<Agreement, Signed> {
  readonly standing: Pick<Standing, "status" | "inForce"> & Partial<Standing>;
  /** Of the portal's key that signed the event. */
  readonly keyFingerprint: string;
}
