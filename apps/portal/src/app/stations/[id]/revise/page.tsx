import type { ReactNode } from "react";
import { Editor } from "#editor/editor.tsx";
import { typedStation } from "#editor/typed-station.ts";
import type { PageProps } from "#page/address.ts";
import { Page } from "#page/page.tsx";
import { openStation } from "#station/frame.tsx";
import { revisedOf } from "#station/revision-warning.tsx";

export default async function RevisePage(props: PageProps<"id">): Promise<ReactNode> {
  const { view } = await openStation(props, "reviseStation");
  return (
    <Page
      title="Revise the station"
      back={{ href: `/stations/${view.id}`, label: view.station.name }}
      lead={`Starting from revision ${view.revision}.${view.draft ? "" : " What you file goes to every open consultation."}`}
    >
      <Editor station={typedStation(view.station)} edition={view.edition} revised={revisedOf(view)} />
    </Page>
  );
}
