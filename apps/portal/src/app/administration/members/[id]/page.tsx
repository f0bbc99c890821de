import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ChangeMember, RemoveMember } from "#administration/member-forms.tsx";
import { api, member } from "#api/server.ts";
import type { PageProps } from "#page/address.ts";
import { Page } from "#page/page.tsx";

export default async function MemberPage({ params }: PageProps<"id">): Promise<ReactNode> {
  const [{ id }, { members }] = await Promise.all([params, api.getAdministration(), member("changeMember")]);
  const person = members.find((each) => each.id === id) ?? notFound();
  return (
    <Page narrow title={person.name} back={{ href: "/administration", label: "People" }} lead={person.email}>
      <ChangeMember member={person} />
      <h2>Removal</h2>
      <p>
        Their access and their API tokens end at once. What they did stays in the audit trail, and their decisions
        stand.
      </p>
      <RemoveMember id={id} />
    </Page>
  );
}
