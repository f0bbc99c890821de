// One administration asks another about a station that it has only heard of.
import { z } from "zod";
import { type LoggedEvent, stampOf, stampSchema, stepSchema } from "./event.ts";
import { idSchema } from "./hash.ts";
import { splitStream } from "./streams.ts";

const question = { from: z.string(), to: z.string(), subject: z.string(), text: z.string() };
const answer = { text: z.string(), consultationId: idSchema.nullable() };

export const enquiryStepSchema = z.discriminatedUnion("type", [
  stepSchema("enquiry-sent", question),
  stepSchema("enquiry-answered", answer),
]);
export type EnquiryStep = z.output<typeof enquiryStepSchema>;
export type EnquiryEvent = LoggedEvent<EnquiryStep>;

export const enquirySchema = z.object({
  id: idSchema,
  ...question,
  asked: stampSchema,
  answer: stampSchema.extend(answer).nullable(),
});
export type Enquiry = z.output<typeof enquirySchema>;

export function foldEnquiry([first, second]: readonly EnquiryEvent[]): Enquiry | null {
  if (first?.type !== "enquiry-sent") return null;
  return {
    id: splitStream(first.stream).id,
    ...first.data,
    asked: stampOf(first),
    answer: second?.type === "enquiry-answered" ? { ...stampOf(second), ...second.data } : null,
  };
}
