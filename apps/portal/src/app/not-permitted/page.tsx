import type { ReactNode } from "react";
import { ROLE_DUTIES, ROLE_TITLES } from "#administration/role-words.ts";
import { member } from "#api/server.ts";
import { Page } from "#page/page.tsx";

export default async function NotPermittedPage(): Promise<ReactNode> {
  const { role } = await member();
  return (
    <Page narrow title="That page is not for your role">
      <p>
        Your role is <strong>{ROLE_TITLES[role]}</strong>. {ROLE_DUTIES[role]} Your administration's manager can change
        it.
      </p>
      <p>
        <a href="/">See what waits for you</a>
      </p>
    </Page>
  );
}
