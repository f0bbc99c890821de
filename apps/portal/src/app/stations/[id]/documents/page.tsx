import { pathOf } from "@haps/api";
import type { ReactNode } from "react";
import { DocumentOrder } from "#annex/documents.tsx";
import { may } from "#api/may.ts";
import type { PageProps } from "#page/address.ts";
import { openStation, StationFrame } from "#station/frame.tsx";

const PACKAGE = {
  value: "package",
  label: "Notification package",
  hint: "The Annex with every agreement. It is not a Bureau notice.",
};

export default async function StationDocumentsPage(props: PageProps<"id">): Promise<ReactNode> {
  const open = await openStation(props);
  const { id, run, readiness } = open.view;
  return (
    <StationFrame open={open} tab="Documents">
      <p>
        These hold all of the station's data. For a copy that a neighbour may have, use that consultation's documents.
      </p>
      {run.result && (
        <DocumentOrder
          of="station"
          id={id}
          more={readiness.ready && may(open.me, "getConsultation") ? [PACKAGE] : []}
        />
      )}
      {!readiness.ready && (
        <p className="quiet">The notification package is offered once the station is ready to notify.</p>
      )}
      <h2>Station file</h2>
      <p>
        To edit elsewhere and upload again:{" "}
        <a href={pathOf("exportStation", { id, query: { format: "json" } })}>JSON</a> or{" "}
        <a href={pathOf("exportStation", { id, query: { format: "xlsx" } })}>workbook</a>.
      </p>
    </StationFrame>
  );
}
