import { nameOf } from "@haps/consultation";
import type { ReactNode } from "react";
import { may } from "#api/may.ts";
import { api, member } from "#api/server.ts";
import { type PageProps, queryOf } from "#page/address.ts";
import { Paged, Search } from "#page/list.tsx";
import { Tag } from "#page/notice.tsx";
import { ButtonLink, Page } from "#page/page.tsx";
import { Time } from "#page/records.tsx";
import { Table } from "#page/table.tsx";

export default async function EnquiriesPage(props: PageProps): Promise<ReactNode> {
  const query = await queryOf(props);
  const [me, list] = await Promise.all([member(), api.listEnquiries({ query: { q: query.q, after: query.after } })]);
  return (
    <Page
      title="Enquiries"
      lead="Questions about a station that an administration has only heard of."
      actions={
        may(me, "sendEnquiry") && (
          <ButtonLink primary href="/enquiries/new">
            Make an enquiry
          </ButtonLink>
        )
      }
    >
      <Search query={query} />
      <Paged list={list} query={query} empty="No enquiry has been sent or received.">
        <Table caption="Enquiries" columns={["Subject", "State", "Asked"]}>
          {list.items.map(({ id, subject, from, to, asked, answer }) => (
            <tr key={id}>
              <th scope="row" className="rule">
                <a href={`/enquiries/${id}`}>
                  <bdi>{subject}</bdi>
                </a>
                <small>
                  From {nameOf(from)} to {nameOf(to)}
                </small>
              </th>
              <td>{answer ? <Tag tone="good">Answered</Tag> : <Tag tone="caution">Awaiting an answer</Tag>}</td>
              <td>
                <Time at={asked.at} />
              </td>
            </tr>
          ))}
        </Table>
      </Paged>
    </Page>
  );
}
