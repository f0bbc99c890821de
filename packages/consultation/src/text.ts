import { STATION_LIMITS } from "@haps/core";
import { z } from "zod";

export { lineSchema } from "@haps/core";

export const TEXT_LIMITS = { line: STATION_LIMITS.textLength, passage: 10_000 } as const;

export const passageSchema = z
  .string()
  .trim()
  .min(1)
  .max(TEXT_LIMITS.passage)
  .refine((text) => !/[^\P{Cc}\t\r\n]|\p{Cs}/u.test(text), "must not hold control characters");

export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .pipe(z.email({ error: "must be a mail address, such as name@example.org" }).max(254));
