import type { ReactNode } from "react";
import { MailText } from "#account/mail-text.tsx";
import { api } from "#api/server.ts";
import { type PageProps, queryOf } from "#page/address.ts";
import { Paged } from "#page/list.tsx";
import { Page } from "#page/page.tsx";
import { Time } from "#page/records.tsx";

export default async function MailboxPage(props: PageProps): Promise<ReactNode> {
  const query = await queryOf(props);
  const list = await api.listMail({ query: { after: query.after, limit: 20 } });
  return (
    <Page narrow title="Mailbox" lead="No mail server is configured, so your mail is kept here.">
      <Paged list={list} query={query} empty="No mail has come for you.">
        {list.items.map(({ messageId, at, to, subject, text }) => (
          <article className="entry" key={messageId}>
            <h2 dir="auto">{subject}</h2>
            <p className="quiet">
              To <bdi>{to}</bdi>, <Time at={at} />
            </p>
            <MailText text={text} />
          </article>
        ))}
      </Paged>
    </Page>
  );
}
