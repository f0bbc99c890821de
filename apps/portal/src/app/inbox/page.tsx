import type { Delivery, Notification } from "@haps/api";
import type { ReactNode } from "react";
import { MarkAllRead, UnreadLink } from "#account/inbox-controls.tsx";
import { api, member } from "#api/server.ts";
import { oneOf, type PageProps, queryOf } from "#page/address.ts";
import { Paged, Search } from "#page/list.tsx";
import { Tag } from "#page/notice.tsx";
import { Page } from "#page/page.tsx";
import { Passage, Time } from "#page/records.tsx";
import { Table } from "#page/table.tsx";

const TOPIC_TITLES: Readonly<Record<Notification["topic"], string>> = {
  tasks: "Tasks",
  decisions: "Decisions",
  reminders: "Reminders",
  messages: "Messages",
  announcements: "Announcements",
  runs: "Compliance runs",
};

const DELIVERIES: Readonly<Record<Delivery["state"], ReactNode>> = {
  pending: "Being sent",
  retrying: <Tag tone="caution">Being retried</Tag>,
  sent: "Sent",
  failed: <Tag tone="bad">Failed</Tag>,
  "not-wanted": "Turned off",
};

export default async function InboxPage(props: PageProps): Promise<ReactNode> {
  const query = await queryOf(props);
  const asked = { q: query.q, after: query.after, topic: oneOf(TOPIC_TITLES, query.topic) };
  const [me, list] = await Promise.all([member(), api.listNotifications({ query: asked })]);
  return (
    <Page
      title="Inbox"
      lead={
        <>
          Choose which of these also come by mail in <a href="/account">your account</a>.
        </>
      }
      actions={me.unread > 0 && <MarkAllRead />}
    >
      <Search query={query} filters={[{ name: "topic", label: "Topic", titles: TOPIC_TITLES }]} />
      <Paged list={list} query={query} empty="There is no notification yet.">
        <Table caption="Notifications" columns={["Notification", "When", "Mail to you"]}>
          {list.items.map(({ id, at, title, text, link, read, delivery }) => (
            <tr key={id}>
              <td className="prose">
                {read ? (
                  <a href={link}>{title}</a>
                ) : (
                  <>
                    <Tag tone="plain">New</Tag>{" "}
                    <UnreadLink id={id} href={link}>
                      {title}
                    </UnreadLink>
                  </>
                )}
                <Passage text={text} />
              </td>
              <td>
                <Time at={at} />
              </td>
              <td>
                {delivery ? DELIVERIES[delivery.state] : "–"}
                {delivery?.detail && <small>{delivery.detail}</small>}
              </td>
            </tr>
          ))}
        </Table>
      </Paged>
    </Page>
  );
}
