// The wall between tenants. It stands before every route that names a record, ahead of the role and the body.
import { announcementTo, idSchema, maySeeFiling, NotFound, sideOf } from "@haps/consultation";
import { findConsultation, readEnquiry, readFiling } from "../read-streams.ts";
import type { Services } from "../services.ts";
import type { Caller } from "./authenticate.ts";

/** Gives the sequence number seen, where a use case needs it, or null if the record is not the caller's. */
type Scope = (services: Services, caller: Caller, id: string) => Promise<number | null>;

const onlyIf = (allowed: boolean, sequence = 0): number | null => (allowed ? sequence : null);

const SCOPES: Readonly<Record<string, readonly [noun: string, scope: Scope]>> = {
  stations: [
    "station",
    async (services, caller, id) => onlyIf(maySeeFiling(await readFiling(services, id), caller.administration, caller)),
  ],
  announcements: [
    "station",
    async (services, { administration, role }, id) =>
      onlyIf(announcementTo(await readFiling(services, id), administration) !== undefined && role !== "operator"),
  ],
  consultations: [
    "consultation",
    async (services, { administration, role }, id) => {
      const state = await findConsultation(services, id);
      return state && onlyIf(sideOf(state, administration) !== null && role !== "operator", state.head.sequence);
    },
  ],
  enquiries: [
    "enquiry",
    async (services, { administration, role }, id) => {
      const { from, to } = await readEnquiry(services, id);
      return onlyIf([from, to].includes(administration) && role !== "operator");
    },
  ],
  // These are looked up in the caller's own partition or stream, so no other's can be named.
  documents: ["document", async () => 0],
  administration: ["record", async () => 0],
};

export async function checkScope(
  services: Services,
  caller: Caller,
  path: string,
  id: string | undefined,
): Promise<number> {
  if (id === undefined) return 0;
  const collection = path.split("/")[3] ?? "";
  const [noun, scope] = SCOPES[collection] ?? [];
  if (!noun || !scope) throw new Error(`No rule says who may see ${collection}.`);
  const sequence = idSchema.safeParse(id).success ? await scope(services, caller, id) : null;
  if (sequence === null) throw new NotFound(noun);
  return sequence;
}
