"use client";
import { nameOf, type Offer } from "@haps/consultation";
import type { Finding } from "@haps/core";
import type { ReactNode } from "react";
import { administrationOption, Choices } from "#form/choices.tsx";
import { Form } from "#form/form.tsx";
import { FindingsTable } from "#result/findings-table.tsx";

interface Props {
  readonly id: string;
  readonly offer: Offer;
  readonly candidates: readonly string[];
  /** The station's own, of which only the chosen members' are disclosed. */
  readonly findings: readonly Finding[];
}

export function SetGroup({ id, offer, candidates, findings }: Props): ReactNode {
  const current = offer.members.map(({ administration }) => administration);
  const holder = nameOf(offer.consulted);
  return (
    <Form
      name={`group:${id}`}
      initial={{ members: current }}
      submit="Preview what they will see"
      review={{
        title: `What ${holder} will see`,
        confirm: "Send the new offer",
        show: ({ members }) => (
          <FindingsTable
            caption="Findings of the group"
            edition={offer.edition}
            findings={findings.filter(({ administration }) =>
              [offer.consulted, ...members].includes(administration ?? ""),
            )}
          />
        ),
      }}
      send={(api, body) =>
        api.setGroup({ id, body }).then(() => ({ to: `/consultations/${id}`, message: "The group is set." }))
      }
    >
      <p>
        These administrations have given {holder} a mandate. For each one that you choose, {holder} sees its findings
        and decides in its name.
      </p>
      <Choices
        multiple
        name="members"
        label="Members of the group"
        options={[...new Set([...current, ...candidates])].map(administrationOption)}
      />
    </Form>
  );
}
