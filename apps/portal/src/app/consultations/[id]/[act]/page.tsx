import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { AgreementFacts } from "#consultation/agreement.tsx";
import { AGREEMENT_ACTS } from "#consultation/agreement-acts.ts";
import { AgreementAct } from "#consultation/agreement-forms.tsx";
import { openConsultation, StepPage } from "#consultation/frame.tsx";
import { OfferTerms } from "#consultation/offer.tsx";
import { oneOf, type PageProps } from "#page/address.ts";
import { Bullets, Notice } from "#page/notice.tsx";

export default async function AgreementActPage(props: PageProps<"id" | "act">): Promise<ReactNode> {
  const act = oneOf(AGREEMENT_ACTS, (await props.params).act) ?? notFound();
  const { view } = await openConsultation(props, AGREEMENT_ACTS[act].step);
  const agreement = view.agreement ?? notFound();
  return (
    <StepPage view={view} title={AGREEMENT_ACTS[act].title}>
      <AgreementAct id={view.id} act={act} agreementHash={agreement.given.eventHash}>
        <h2>The agreement</h2>
        <AgreementFacts view={view} agreement={agreement} />
        {view.breaches.length > 0 && (
          <Notice title="The current revision does not keep its terms">
            <Bullets items={view.breaches} />
          </Notice>
        )}
        <h2>The offer that it covers</h2>
        <OfferTerms offer={agreement.offer} offerHash={agreement.offerHash} />
      </AgreementAct>
    </StepPage>
  );
}
