import { expect, test } from "vitest";
import { addMonths, hasEnded } from "./calendar.ts";

test.each([
  ["2026-10-31", 4, "2027-02-28"],
  ["2027-10-31", 4, "2028-02-29"],
  ["2028-02-29", -36, "2025-02-28"],
  ["2026-12-20", 4, "2027-04-20"],
])("%s plus %i months is %s", (day, months, expected) => {
  expect(addMonths(day, months)).toBe(expected);
});

test("a term runs to the end of its last day in UTC", () => {
  expect(hasEnded("2027-03-01", "2027-03-01T23:59:59.999Z")).toBe(false);
  expect(hasEnded("2027-03-01", "2027-03-02T00:00:00.000Z")).toBe(true);
  expect(hasEnded(null, "2999-01-01T00:00:00.000Z")).toBe(false);
});
