import type { Emission, Finding } from "@haps/core";
import type { Basis } from "../annex/content.ts";
import type { DisclosedElements } from "../annex/disclosed-content.ts";

/** Levels are already rounded up, as they were signed. */
export interface CertifiedExcess {
  readonly rule: string;
  readonly status: Finding["status"];
  readonly waivable: boolean;
  readonly per: Finding["per"] | null;
  readonly maxPfdDb: number | null;
  readonly excessDb: number | null;
  readonly distanceKm: number | null;
}

interface Share {
  readonly excesses: readonly CertifiedExcess[];
  /** The hash of the administration's record that only its terminals need protection. */
  readonly terminalsOnly?: string | null;
}

/** Who took a step, and when, as an ISO 8601 time. */
export interface Signature {
  readonly at: string;
  readonly actor: { readonly name: string; readonly role: string; readonly administration: string | null };
  readonly eventHash: string;
}

/** Holds nothing that depends on who asks, so both sides get the same bytes. */
export interface CertificateData {
  /** The offer that was signed. */
  readonly offer: Basis &
    Share & {
      readonly planning: string;
      readonly consulted: string;
      readonly revision: number;
      readonly general: Pick<DisclosedElements, "A.1" | "A.2" | "A.4">;
      readonly frequencies: readonly Pick<Emission, "lowMHz" | "highMHz">[];
      readonly members: readonly (Share & {
        readonly administration: string;
        readonly mandate: { readonly endsOn: string | null; readonly granted: Signature };
      })[];
    };
  readonly offerHash: string;
  readonly conditions: {
    readonly ceilings: readonly { readonly administration: string; readonly rule: string; readonly excessDb: number }[];
    readonly endsOn: string | null;
    readonly text: string | null;
  } | null;
  /** Whether the agreement extends to later revisions that are no worse. */
  readonly carryOver: boolean;
  /** The signatory's decision or, for a letter, the planning side's record of it. */
  readonly given: Signature;
  /** The planning side's acceptance of the conditions or, for a letter, the consulted side's confirmation. */
  readonly countersigned: Signature | null;
  readonly letter: {
    readonly reference: string;
    readonly signedOn: string;
    readonly file: { readonly name: string; readonly hash: string };
  } | null;
  readonly standing: {
    readonly status: string;
    readonly inForce: boolean;
    readonly carriedOver?: boolean;
    readonly breaches?: readonly string[];
  };
  /** Of the portal's key that signed the event. */
  readonly keyFingerprint: string;
}
