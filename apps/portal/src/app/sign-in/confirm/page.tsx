import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { type PageProps, queryOf } from "#page/address.ts";
import { Page } from "#page/page.tsx";

export default async function ConfirmSignInPage(props: PageProps): Promise<ReactNode> {
  const { token, email, callbackUrl = "/" } = await queryOf(props);
  if (!token || !email) redirect("/sign-in?error=Verification");
  return (
    <Page narrow title="Finish signing in">
      <form method="get" action="/api/auth/callback/mail">
        <input type="hidden" name="token" value={token} />
        <input type="hidden" name="email" value={email} />
        <input type="hidden" name="callbackUrl" value={callbackUrl} />
        <p>
          This link signs in <bdi>{email}</bdi>. If that is not your address, close this page.
        </p>
        <button type="submit" className="primary">
          Sign in
        </button>
      </form>
    </Page>
  );
}
