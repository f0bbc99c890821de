"use client";
import { pathOf, type Rerun, rerunSchema } from "@haps/api";
import type { EditionId } from "@haps/core";
import { signed } from "@haps/documents/notation";
import type { ReactNode } from "react";
import { browserApi, documentMade } from "#api/browser.ts";
import { TextField } from "#form/fields.tsx";
import { Form } from "#form/form.tsx";
import { level, PFD_UNIT, place } from "#page/figures.ts";
import { Table } from "#page/table.tsx";
import { FindingsTable } from "#result/findings-table.tsx";
import { RecalculationNotice } from "#result/verdict.tsx";
import { readSites } from "./sites.ts";

function Outcome({ rerun: { comparison, findings, sites }, edition }: { rerun: Rerun; edition: EditionId }): ReactNode {
  return (
    <>
      <RecalculationNotice recalculation={comparison} />
      {sites.length > 0 && (
        <Table
          titled
          caption="Your sites"
          columns={["Site", "Position", ["Highest pfd", PFD_UNIT], ["Angle of arrival", "degrees"]]}
        >
          {[...sites.entries()].map(([line, site]) => (
            <tr key={line}>
              <th scope="row">
                <bdi>{site.name}</bdi>
              </th>
              <td>{place(site, 4)}</td>
              <td className="figure">{site.pfdDb === null ? "Out of sight" : level(site.pfdDb)}</td>
              <td className="figure">{site.arrivalAngleDeg === null ? "–" : signed(site.arrivalAngleDeg, 1)}</td>
            </tr>
          ))}
        </Table>
      )}
      <FindingsTable caption="Findings of the new calculation" edition={edition} findings={findings} />
    </>
  );
}

export function RerunForm({ id, edition }: { id: string; edition: EditionId }): ReactNode {
  return (
    <Form
      name={`rerun:${id}`}
      initial={{ sites: "" }}
      keepValues
      submit="Run the calculation"
      send={async (_, { sites }) => {
        const document = await browserApi.rerunCalculation({ id, body: { sites: readSites(sites) } });
        await documentMade(document.id);
        const { bytes } = await browserApi.downloadDocument(document);
        const rerun = rerunSchema.parse(JSON.parse(new TextDecoder().decode(bytes)));
        return {
          message: "The calculation has ended.",
          shown: (
            <>
              <Outcome rerun={rerun} edition={edition} />
              <a href={pathOf("downloadDocument", document)}>Download this as JSON</a>
            </>
          ),
        };
      }}
    >
      <TextField
        name="sites"
        label="Your own sites (optional)"
        rows={4}
        hint="One to a line, as name; latitude; longitude, or pasted from a spreadsheet. The other side never sees them."
      />
    </Form>
  );
}
