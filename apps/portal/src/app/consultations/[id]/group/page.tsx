import type { ReactNode } from "react";
import { SetGroup } from "#consultation/agreement-forms.tsx";
import { openConsultation, StepPage } from "#consultation/frame.tsx";
import type { PageProps } from "#page/address.ts";

export default async function GroupPage(props: PageProps<"id">): Promise<ReactNode> {
  const { view } = await openConsultation(props, "offer-renewed");
  return (
    <StepPage view={view} title="Set the group">
      <SetGroup id={view.id} offer={view.offer} candidates={view.groupCandidates} />
    </StepPage>
  );
}
