// What a certificate and a notification package say about each agreement.

import * as domain from "@haps/consultation";
import type { CertificateData } from "@haps/documents";
import { evidenceOf } from "../consultations/export-evidence.ts";
import { readCurrent } from "../consultations/take-step.ts";
import { mandateStates } from "../consultations/view-consultation.ts";
import { found } from "../read-streams.ts";
import type { Services } from "../services.ts";
import type { DocumentOrder } from "./document-order.ts";

export async function certificateOf(services: Services, state: domain.Consultation): Promise<CertificateData> {
  const { agreement } = state;
  if (!agreement) throw new domain.IllegalStep("There is no agreement to certify.");
  const now = services.now();
  const events = await services.log.read(domain.consultationStream(state.id));
  const { key } = found(
    events.find(({ hash }) => hash === agreement.given.eventHash),
    "agreement",
  );
  const standing = domain.standingOf(state, now);
  const withdrawals = (await mandateStates(services, state, now))
    .filter((mandate) => mandate.state === "withdrawn")
    .map(
      ({ administration }) =>
        `${domain.nameOf(administration)} has withdrawn from this agreement, which no longer covers it.`,
    );
  return {
    ...agreement,
    standing: { ...standing, breaches: [...standing.breaches, ...withdrawals] },
    keyFingerprint: key,
  };
}

export async function packageContent(
  services: Services,
  agreements: readonly domain.Reliance[],
): Promise<Pick<Extract<DocumentOrder, { kind: "package" }>, "certificates" | "evidence" | "letters">> {
  const states = await Promise.all(
    [...new Set(agreements.map(({ consultationId }) => consultationId))].map(
      async (id) => (await readCurrent(services, id)).state,
    ),
  );
  return {
    certificates: await Promise.all(states.map((state) => certificateOf(services, state))),
    evidence: await Promise.all(
      states.map(async ({ id, offer }) => ({
        name: `evidence-${offer.consulted}.json`,
        file: await evidenceOf(services, id),
      })),
    ),
    letters: states.flatMap(({ agreement, offer }) =>
      agreement?.letter
        ? [{ name: `letter-${offer.consulted}-${agreement.letter.file.name}`, hash: agreement.letter.file.hash }]
        : [],
    ),
  };
}
