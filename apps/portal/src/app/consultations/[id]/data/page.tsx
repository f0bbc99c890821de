import { nameOf } from "@haps/consultation";
import type { ReactNode } from "react";
import { Disclosed } from "#annex/annex.tsx";
import { ConsultationFrame, canTake, openConsultation } from "#consultation/frame.tsx";
import { Request } from "#consultation/requests.tsx";
import type { PageProps } from "#page/address.ts";
import { Empty } from "#page/notice.tsx";
import { ButtonLink } from "#page/page.tsx";

export default async function ConsultationDataPage(props: PageProps<"id">): Promise<ReactNode> {
  const { view } = await openConsultation(props);
  const { id, offer, requests, earlier } = view;
  return (
    <ConsultationFrame view={view} tab="Data and requests">
      <h2>Requests for data (resolves 4)</h2>
      {requests.length === 0 && <Empty>{nameOf(offer.consulted)} has requested nothing.</Empty>}
      {requests.toReversed().map((request) => (
        <Request key={request.id} view={view} request={request} />
      ))}
      {canTake(view, "data-requested") && <ButtonLink href={`/consultations/${id}/request`}>Request data</ButtonLink>}
      {canTake(view, "data-furnished") && (
        <ButtonLink href={`/consultations/${id}/furnish`}>Furnish data unasked</ButtonLink>
      )}
      <h2>Furnished for revision {offer.revision}</h2>
      <p className="quiet">This is all that {nameOf(offer.consulted)} sees of this revision.</p>
      <Disclosed disclosure={view.furnished} edition={offer.edition} />
      {earlier.toReversed().map(({ revision, furnished }) => (
        <details key={revision}>
          <summary>Furnished for revision {revision}</summary>
          <Disclosed disclosure={furnished} />
        </details>
      ))}
    </ConsultationFrame>
  );
}
