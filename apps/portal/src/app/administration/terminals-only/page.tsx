import type { ReactNode } from "react";
import { AdministrationFrame } from "#administration/frame.tsx";
import { RecordTerminalsOnly, WithdrawTerminalsOnly } from "#administration/signatory-forms.tsx";
import { may } from "#api/may.ts";
import { api, member } from "#api/server.ts";
import { Empty, Notice } from "#page/notice.tsx";
import { Signed } from "#page/records.tsx";

export default async function TerminalsOnlyPage(): Promise<ReactNode> {
  const [me, { terminalsOnly }] = await Promise.all([member(), api.getAdministration()]);
  return (
    <AdministrationFrame me={me} tab="Terminals only">
      <p>
        Under wrc-23, an administration can tell the Bureau that only its terminals need protection. Rule 1.1-base then
        does not apply on its territory. Only a signatory records this.
      </p>
      {terminalsOnly ? (
        <Notice title="Only your terminals are protected">
          Reference <bdi>{terminalsOnly.reference}</bdi>, recorded by <Signed stamp={terminalsOnly} />.
        </Notice>
      ) : (
        <Empty>Nothing is recorded, so your base stations are protected too.</Empty>
      )}
      {may(me, "recordTerminalsOnly") && (terminalsOnly ? <WithdrawTerminalsOnly /> : <RecordTerminalsOnly />)}
    </AdministrationFrame>
  );
}
