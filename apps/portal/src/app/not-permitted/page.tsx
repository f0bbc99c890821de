import type { ReactNode } from "react";
import { member } from "#api/server.ts";
import { Page } from "#page/page.tsx";

export default async function NotPermittedPage(): Promise<ReactNode> {
  const { role } = await member();
  return (
    <Page narrow title="That page is not for your role">
      <p>
        Your role is <strong>{role}</strong>. A manager of your administration can change that.
      </p>
      <p>
        <a href="/">See what waits for you</a>
      </p>
    </Page>
  );
}
