import { expect, test } from "vitest";
import { readEvidence, readHashes } from "./read-evidence.ts";

const text = '{"events": ["محطة"]}\r\n';

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
  ["UTF-16, big-endian", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("reads %s", (_, bytes) => expect(readEvidence(bytes)).toEqual({ events: ["محطة"] }));

test("a mistyped pin is an error, never an unpinned check", () => {
  expect(readHashes("keys", ` ${"A".repeat(64)}\n`)).toEqual(["a".repeat(64)]);
  expect(() => readHashes("keys", "a".repeat(63))).toThrow("keys: must be 64");
});
