import { generateKeyPairSync, sign, verify } from "node:crypto";
import { expect, test } from "vitest";
import { fixedWidthSignature } from "./kms-signer.ts";

test("signatures that OpenSSL writes in DER verify as r and s", () => {
  const { privateKey, publicKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const lengths = new Set();
  // One signature in about 500 is shorter than 70 bytes.
  for (let count = 0; !lengths.has(69) || !lengths.has(72); count += 1) {
    const message = Buffer.from(String(count));
    const der = sign("sha256", message, privateKey);
    lengths.add(der.length);
    const signature = Buffer.from(fixedWidthSignature(der), "hex");
    expect(verify("sha256", message, { key: publicKey, dsaEncoding: "ieee-p1363" }, signature)).toBe(true);
  }
});

test("short integers are padded, and a sign byte is dropped", () => {
  expect(fixedWidthSignature(Buffer.from("3007020101020200ff", "hex"))).toBe(`${"0".repeat(63)}1${"0".repeat(62)}ff`);
});

test.each([
  ["nothing", ""],
  ["one integer", "3003020101"],
  ["a third integer", "3009020101020101020101"],
  ["an integer cut short", "3006020101020501"],
  ["an integer of 33 bytes", `30260221${"01".repeat(33)}020101`],
])("%s is refused", (_, hex) => {
  expect(() => fixedWidthSignature(Buffer.from(hex, "hex"))).toThrow("not ECDSA on P-256");
});
