import type { ReactNode } from "react";
import { Page } from "#page/page.tsx";

export default function NotFoundPage(): ReactNode {
  return (
    <Page narrow title="Page not found">
      <p>There is no such page, or it is not one that your administration can see.</p>
      <p>
        If you serve several administrations, check <a href="/account">which one you are acting for</a>.
      </p>
    </Page>
  );
}
