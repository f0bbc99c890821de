import { pathOf } from "@haps/api";
import type { ReactNode } from "react";
import { DocumentOrder } from "#annex/documents.tsx";
import { ConsultationFrame, openConsultation } from "#consultation/frame.tsx";
import type { PageProps } from "#page/address.ts";

const CERTIFICATE = { value: "certificate", label: "Agreement certificate", hint: "The same for both sides." };

export default async function ConsultationDocumentsPage(props: PageProps<"id">): Promise<ReactNode> {
  const { view } = await openConsultation(props);
  const { id, inForce } = view;
  return (
    <ConsultationFrame view={view} tab="Documents">
      <p>
        These hold only what was disclosed in this consultation.
        {!inForce && " A certificate is offered while an agreement is in force."}
      </p>
      <DocumentOrder of="consultation" id={id} more={inForce ? [CERTIFICATE] : []} />
      <h2>Evidence</h2>
      <p>
        One signed file with every event of this consultation. Keep it with the receipts that came by mail. Anyone can{" "}
        <a href="/verify">verify it</a>, without an account.
      </p>
      <a className="button" href={pathOf("getEvidence", { id })} download={`evidence-${id}.json`}>
        Download the evidence
      </a>
    </ConsultationFrame>
  );
}
