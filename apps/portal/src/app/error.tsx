"use client";
import type { ReactNode } from "react";
import { Page } from "#page/page.tsx";

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  return (
    <Page narrow title="This page could not be shown">
      <p>The fault is the portal's. What was recorded is safe, and what you typed is kept in this browser.</p>
      {error.digest && (
        <p>
          If it happens again, give the portal's operator this reference: <code>{error.digest}</code>
        </p>
      )}
      <button type="button" className="primary" onClick={() => location.reload()}>
        Try again
      </button>
    </Page>
  );
}
