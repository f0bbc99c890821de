import { nameOf } from "@haps/consultation";
import type { ReactNode } from "react";
import { Disclosed } from "#annex/annex.tsx";
import { may } from "#api/may.ts";
import { api, member } from "#api/server.ts";
import { ConsultOnAnnouncement } from "#approach/forms.tsx";
import type { PageProps } from "#page/address.ts";
import { ButtonLink, Page } from "#page/page.tsx";
import { Time } from "#page/records.tsx";

export default async function AnnouncementPage({ params }: PageProps<"id">): Promise<ReactNode> {
  const { id } = await params;
  const [me, announcement] = await Promise.all([member(), api.getAnnouncement({ id })]);
  const { general, planning, revision, announcedAt, consultationOpen, consultationId } = announcement;
  return (
    <Page
      title={general["A.1"].name}
      back={{ href: "/announcements", label: "Announcements" }}
      lead={
        <>
          {nameOf(planning)} announced revision {revision} on <Time at={announcedAt} />.
        </>
      }
    >
      <Disclosed disclosure={general} />
      {consultationOpen ? (
        <ButtonLink primary href={`/consultations/${consultationId}`}>
          See the consultation
        </ButtonLink>
      ) : (
        <>
          <p>
            A consultation shows the pfd over your territory, and lets you request more data. It commits you to nothing.
          </p>
          {may(me, "consultOnAnnouncement") && <ConsultOnAnnouncement id={id} />}
        </>
      )}
    </Page>
  );
}
