import type { ReactNode } from "react";
import { member } from "#api/server.ts";
import { SendEnquiry } from "#approach/forms.tsx";
import { Page } from "#page/page.tsx";

export default async function NewEnquiryPage(): Promise<ReactNode> {
  const { administration } = await member("sendEnquiry");
  return (
    <Page narrow title="Make an enquiry" back={{ href: "/enquiries", label: "Enquiries" }}>
      <SendEnquiry from={administration} />
    </Page>
  );
}
