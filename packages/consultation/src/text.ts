import { z } from "zod";

export const TEXT_LIMITS = { line: 200, passage: 10_000 } as const;

export const lineSchema = z
  .string()
  .trim()
  .min(1)
  .max(TEXT_LIMITS.line)
  .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), "must be one line, without control characters");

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
