import type { ReactNode } from "react";
import { Page } from "#page/page.tsx";

export default function LinkSentPage(): ReactNode {
  return (
    <Page narrow title="Check your mail">
      <p>If that address is invited and may sign in by mail, a link is on its way. It works once, for 15 minutes.</p>
      <p>
        <a href="/sign-in">Back to sign-in</a>
      </p>
    </Page>
  );
}
