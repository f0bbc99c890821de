import * as domain from "@haps/consultation";
import { type Notice, noticeOf } from "../notices/notice.ts";
import { bookReminder } from "../notices/reminders.ts";
import { findConsultation, found } from "../read-streams.ts";
import { refreshConsultation } from "./consultation-rows.ts";
import { dependantRow } from "./dependants.ts";
import type { Projector, Traces } from "./projector.ts";
import { refreshStation } from "./station-rows.ts";

type Type = domain.ConsultationStep["type"];

const HEADLINES: Readonly<Record<Type, readonly [topic: Notice["topic"], headline: string]>> = {
  "consultation-opened": ["tasks", "opened a consultation on"],
  "offer-renewed": ["tasks", "made a new offer on"],
  acknowledged: ["messages", "acknowledged the consultation on"],
  "data-requested": ["tasks", "requests data on"],
  "data-furnished": ["tasks", "furnished data on"],
  "message-sent": ["messages", "sent a message on"],
  agreed: ["decisions", "agreed to"],
  refused: ["decisions", "refused"],
  "conditions-accepted": ["decisions", "accepted the conditions for"],
  "conditions-declined": ["decisions", "declined the conditions for"],
  withdrawn: ["decisions", "withdrew the agreement on"],
  "letter-recorded": ["decisions", "recorded an agreement by letter on"],
  "letter-confirmed": ["decisions", "confirmed the letter on"],
  "letter-disputed": ["decisions", "disputed the letter on"],
};

/** These cannot change a station's readiness. */
const CORRESPONDENCE: readonly Type[] = ["acknowledged", "data-requested", "data-furnished", "message-sent"];

/** A member hears of what is done in its name, with its own figures and nobody else's. */
function memberTraces(
  event: domain.ConsultationEvent,
  { agreement, offer: current }: domain.Consultation,
  title: string,
): Required<Traces> {
  const offer = event.type === "refused" ? current : agreement?.offer;
  if (!offer || !domain.DECISION_TYPES.includes(event.type)) return { notices: [], rows: [] };
  const stationName = offer.general["A.1"].name;
  const told = offer.members.map(({ administration, mandate }) => {
    const conditions = event.type === "agreed" && event.data.conditions;
    const ceilings = conditions ? conditions.ceilings.filter((each) => each.administration === administration) : [];
    const terms = conditions ? domain.conditionsInWords({ ...conditions, ceilings }) : "";
    const sentence = [
      `${title}, revision ${offer.revision}, of ${domain.nameOf(offer.planning)}.`,
      `Under your mandate, the offer is for ${domain.askedOf(offer, administration)}.`,
      terms && `Conditions: ${terms}.`,
    ]
      .join(" ")
      .trim();
    return { administration, mandateId: mandate.id, sentence };
  });
  const dependant = { at: event.at, stationId: offer.stationId, stationName, planning: offer.planning };
  return {
    notices: told.map(({ administration, sentence }) =>
      noticeOf(event, administration, { topic: "decisions", title, text: sentence, link: "/administration" }),
    ),
    rows: told.map(({ administration, ...use }) => dependantRow(administration, { ...dependant, ...use })),
  };
}

function traces(event: domain.ConsultationEvent, history: readonly domain.ConsultationEvent[]): Traces {
  const state = found(domain.foldConsultation(history), "consultation");
  const { planning, consulted, general } = state.offer;
  const by = event.actor.administration ?? planning;
  const [topic, headline] = HEADLINES[event.type];
  const verb = event.type === "agreed" && event.data.conditions ? "agreed on conditions to" : headline;
  const title = `${domain.nameOf(by)} ${verb} “${general["A.1"].name}”`;
  const status = `Status: ${domain.STATUS_TITLES[domain.standingOf(state, event.at).status].toLowerCase()}.`;
  const content = {
    topic,
    title,
    text: [domain.sentenceOf(event, state.offer), ...(CORRESPONDENCE.includes(event.type) ? [] : [status])].join(" "),
    link: `/consultations/${state.id}`,
    consultationId: state.id,
    ...(topic === "decisions" && { receipt: { hash: event.hash, key: event.key } }),
  };
  const sides = [planning, consulted].filter((symbol) => topic === "decisions" || symbol !== by);
  const members = memberTraces(event, state, title);
  return {
    notices: [...sides.map((symbol) => noticeOf(event, symbol, content)), ...members.notices],
    rows: members.rows,
  };
}

export const consultationProjector: Projector<domain.ConsultationStep> = {
  async refresh(services, id, event) {
    await refreshConsultation(services, id);
    if (event && CORRESPONDENCE.includes(event.type)) return;
    await refreshStation(services, found(await findConsultation(services, id), "consultation").offer.stationId);
  },

  traces: (_, event, history) => traces(event, history),

  async followUp(services, id, event) {
    await bookReminder(services, found(await findConsultation(services, id), "consultation"), event.at);
  },
};
