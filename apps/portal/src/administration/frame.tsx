import type { Me } from "@haps/api";
import { nameOf } from "@haps/consultation";
import type { ReactNode } from "react";
import { may } from "#api/may.ts";
import { Page, Tabs } from "#page/page.tsx";

const TABS = {
  People: "",
  Mandates: "/mandates",
  "Terminals only": "/terminals-only",
  "Audit trail": "/trail",
} as const;

export function AdministrationFrame({
  me,
  tab,
  children,
}: {
  me: Me;
  tab: keyof typeof TABS;
  children: ReactNode;
}): ReactNode {
  const links = Object.entries(TABS)
    .filter(([, path]) => path !== "/trail" || may(me, "administrationTrail"))
    .map(([label, path]) => ({ label, href: `/administration${path}` }));
  return (
    <Page title={nameOf(me.administration)} part={tab}>
      <Tabs label="Administration" current={tab} links={links} />
      {children}
    </Page>
  );
}
