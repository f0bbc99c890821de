import { nameOf } from "@haps/consultation";
import type { ReactNode } from "react";
import { AdministrationFrame } from "#administration/frame.tsx";
import { GrantMandate, RevokeMandate } from "#administration/signatory-forms.tsx";
import { may } from "#api/may.ts";
import { api, member } from "#api/server.ts";
import { Empty, Tag } from "#page/notice.tsx";
import { Passage, Signed, Time } from "#page/records.tsx";
import { Fact, Facts } from "#page/table.tsx";

export default async function MandatesPage(): Promise<ReactNode> {
  const [me, { mandates }] = await Promise.all([member(), api.getAdministration()]);
  const signs = may(me, "grantMandate");
  return (
    <AdministrationFrame me={me} tab="Mandates">
      <p>
        A mandate lets another administration decide for yours, as part of a group (Annex A.5). Only a signatory gives
        or revokes one.
      </p>
      {mandates.length === 0 && <Empty>You have given no mandate.</Empty>}
      {mandates.map(({ id, representative, endsOn, granted, revoked, inForce, uses }) => (
        <div className="entry" key={id}>
          <h2>
            To {nameOf(representative)}{" "}
            {inForce ? <Tag tone="good">In force</Tag> : <Tag tone="plain">{revoked ? "Revoked" : "Ended"}</Tag>}
          </h2>
          <Facts>
            <Fact label="Given by">
              <Signed stamp={granted} />
              {endsOn && `, until the end of ${endsOn}`}
            </Fact>
            {uses.map(({ at, sentence }) => (
              <Fact key={at + sentence} label="Used">
                <Time at={at} />: {sentence}
              </Fact>
            ))}
            {revoked && (
              <Fact label="Revoked by">
                <Signed stamp={revoked} />. Agreements under it{" "}
                {revoked.withdrawAgreements ? "were withdrawn" : "stay in force"}.
                <Passage text={revoked.reason} />
              </Fact>
            )}
          </Facts>
          {signs && (inForce || (uses.length > 0 && !revoked?.withdrawAgreements)) && (
            <RevokeMandate id={id} representative={representative} isRevoked={!inForce} />
          )}
        </div>
      ))}
      {signs && !mandates.some(({ inForce }) => inForce) && (
        <>
          <h2>Give a mandate</h2>
          <GrantMandate administration={me.administration} />
        </>
      )}
    </AdministrationFrame>
  );
}
