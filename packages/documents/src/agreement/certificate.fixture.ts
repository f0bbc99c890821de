import { lakeside } from "../stations.fixture.ts";

const signature = (administration, digit) => ({
  at: "2027-03-04T09:30:00.000Z",
  actor: { name: `Signatory of ${administration}`, role: "signatory", administration },
  eventHash: digit.repeat(64),
});
const excess = {
  rule: "1.1",
  status: "exceeded",
  waivable: true,
  per: "MHz",
  maxPfdDb: -88.69,
  excessDb: 28.31,
  distanceKm: null,
};

export const certificate = {
  offer: {
    planning: "SUI",
    consulted: "F",
    revision: 2,
    edition: "wrc-07",
    engine: "1.0.0",
    region: 1,
    borders: { name: "Test borders", hash: "b".repeat(64) },
    general: {
      "A.1": { name: "LEMAN-1", country: "SUI" },
      "A.2": { bringIntoUse: "2028-06-01" },
      "A.4": lakeside.position,
    },
    frequencies: [{ lowMHz: 2110, highMHz: 2130 }],
    excesses: [excess],
    members: [
      {
        administration: "MCO",
        mandate: { endsOn: "2030-01-01", granted: signature("MCO", "3") },
        excesses: [{ ...excess, maxPfdDb: -116.5, excessDb: 0.5 }],
      },
    ],
  },
  offerHash: "a".repeat(64),
  conditions: {
    ceilings: [{ administration: "F", rule: "1.1", excessDb: 25 }],
    endsOn: "2033-12-31",
    text: "Cease on request.\n#panic() *stays* $text$",
  },
  carryOver: false,
  given: signature("F", "1"),
  countersigned: signature("SUI", "2"),
  letter: null,
  standing: { status: "agreed", inForce: true },
  keyFingerprint: "f".repeat(64),
};
