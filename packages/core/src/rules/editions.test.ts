import { expect, test } from "vitest";
import { EDITIONS } from "./editions.ts";
import { limitDb } from "./rule.ts";

const ruleOf = (edition, id) => EDITIONS[edition].rules.find((rule) => rule.id === id);

test.each([
  ["wrc-07", "1.1", { 0: -117, 90: -117 }],
  ["wrc-07", "1.3", { 6: -127, 17: -120.34, 22: -117.01, 23: -117 }],
  ["wrc-07", "1.4", { 45: -127 }],
  ["wrc-07", "3.2", { 45: -165 }],
  ["wrc-07", "3.3", { 4: -165, 15: -147.5, 25: -130, 90: -130 }],
  ["wrc-23", "1.1-mobile", { 45: -111 }],
  ["wrc-23", "1.1-base", { 10: -144.55, 21: -140.05, 79.9: -113.545, 80: -113.55 }],
  ["wrc-23", "1.2", { 10: -145, 21: -140.653, 81: -115 }],
  ["wrc-23", "1.3", { 1: -150, 12: -132.2, 20: -118, 30: -115.85, 48: -112 }],
  ["wrc-23", "1.4", { 5: -165, 15: -147.5, 26: -130 }],
  ["wrc-23", "1.5", { 5: -165, 15: -147.5, 26: -130 }],
  ["wrc-23", "1.6", { 45: -165 }],
])("the limit of %s rule %s, with the lower one at a knee", (edition, id, limits) => {
  for (const [angleDeg, wanted] of Object.entries(limits))
    expect(limitDb(ruleOf(edition, id), Number(angleDeg))).toBeCloseTo(wanted, 9);
});

test("the lists of administrations are whole", () => {
  expect(new Set(ruleOf("wrc-07", "1.4").protects).size).toBe(45);
  expect(new Set(ruleOf("wrc-23", "1.4").protects).size).toBe(11);
  expect(ruleOf("wrc-23", "1.5").protects).not.toContain("KRE");
});
