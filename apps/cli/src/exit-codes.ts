export const EXIT = {
  /** Complies, verified, or help. */
  ok: 0,
  /** Any other verdict, or not verified. */
  negative: 1,
  badInput: 2,
  /** A fault of the program, which a script must not take for a verdict. */
  fault: 70,
} as const;
