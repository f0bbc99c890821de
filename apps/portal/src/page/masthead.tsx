import type { Me, RouteName } from "@haps/api";
import { nameOf } from "@haps/consultation";
import type { ReactNode } from "react";
import { may } from "#api/may.ts";
import { SignOut } from "#sign-in/sign-in-forms.tsx";

const SECTIONS: readonly (readonly [path: string, label: string, route: RouteName])[] = [
  ["/", "To do", "listTasks"],
  ["/stations", "Stations", "listStations"],
  ["/consultations", "Consultations", "listConsultations"],
  ["/announcements", "Announcements", "listAnnouncements"],
  ["/enquiries", "Enquiries", "listEnquiries"],
  ["/inbox", "Inbox", "listNotifications"],
  ["/mailbox", "Mailbox", "listMail"],
  ["/administration", "Administration", "getAdministration"],
  ["/account", "Account", "getMe"],
];

export function Masthead({ me, mailbox, path }: { me: Me | null; mailbox: boolean; path: string }): ReactNode {
  const current = `/${path.split(/[/?]/)[1] ?? ""}`;
  const sections = SECTIONS.filter(([href, , route]) => me && may(me, route) && (mailbox || href !== "/mailbox"));
  return (
    <>
      <div className="masthead">
        <div className="width">
          <a className="brand" href="/">
            HAPS Consult
          </a>
          {me && (
            <div className="who">
              <span>
                <strong>{nameOf(me.administration)}</strong> · <bdi>{me.name}</bdi>, {me.role}
              </span>
              <SignOut />
            </div>
          )}
        </div>
      </div>
      {me && (
        <nav className="sections" aria-label="Main">
          <div className="width">
            {sections.map(([href, label]) => (
              <a key={href} href={href} aria-current={href === current ? "page" : undefined}>
                {label}
                {href === "/inbox" && me.unread > 0 && (
                  <span className="unread">
                    {me.unread > 99 ? "99+" : me.unread}
                    <span className="unseen"> unread</span>
                  </span>
                )}
              </a>
            ))}
          </div>
        </nav>
      )}
    </>
  );
}
