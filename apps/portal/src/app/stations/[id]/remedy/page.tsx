import type { ReactNode } from "react";
import { may } from "#api/may.ts";
import type { PageProps } from "#page/address.ts";
import { Remedy } from "#remedy/remedy.tsx";
import { openStation, StationFrame } from "#station/frame.tsx";
import { revisedOf } from "#station/revision-warning.tsx";

export default async function RemedyPage(props: PageProps<"id">): Promise<ReactNode> {
  const open = await openStation(props);
  const { me, view } = open;
  const { result } = view.run;
  return (
    <StationFrame open={open} tab="Remedy">
      {result && (
        <Remedy station={view.station} result={result} revised={may(me, "fileStation") ? revisedOf(view) : null} />
      )}
    </StationFrame>
  );
}
