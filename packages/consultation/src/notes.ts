// What one side keeps about a consultation for itself. It has its own stream, so no export can carry it across.
import { z } from "zod";
import { type LoggedEvent, stepSchema } from "./event.ts";

export const noteStepSchema = z.discriminatedUnion("type", [
  stepSchema("note-added", { text: z.string() }),
  stepSchema("rerun-requested", { revision: z.int(), sites: z.int() }),
]);
export type NoteStep = z.output<typeof noteStepSchema>;
export type NoteEvent = LoggedEvent<NoteStep>;
