import type { ReactNode } from "react";
import { openConsultation, StepPage } from "#consultation/frame.tsx";
import { RequestData } from "#consultation/request-forms.tsx";
import type { PageProps } from "#page/address.ts";

export default async function RequestPage(props: PageProps<"id">): Promise<ReactNode> {
  const { view } = await openConsultation(props, "data-requested");
  return (
    <StepPage view={view} title="Request data">
      <RequestData id={view.id} offer={view.offer} />
    </StepPage>
  );
}
