import type { ReactNode } from "react";
import { Page } from "#page/page.tsx";
import { Verifier } from "#verify/verifier.tsx";

export default function VerifyPage(): ReactNode {
  return (
    <Page
      narrow
      title="Verify an evidence file"
      lead="See who agreed to what, and when. The check runs in your browser: the file is not sent anywhere."
    >
      <Verifier />
      <p className="quiet apart">
        This page comes from the portal. To rely on nothing of its operator's, run <code>haps verify</code> on your own
        machine.
      </p>
    </Page>
  );
}
