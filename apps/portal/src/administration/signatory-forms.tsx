"use client";
import { nameOf } from "@haps/consultation";
import type { ReactNode } from "react";
import { type Body, bodyFor } from "#form/body.ts";
import { AdministrationField, Checkbox } from "#form/choices.tsx";
import { given } from "#form/field-path.ts";
import { DayField, TextField } from "#form/fields.tsx";
import { Form } from "#form/form.tsx";
import { Notice } from "#page/notice.tsx";
import { Passage } from "#page/records.tsx";

const MANDATES = "/administration/mandates";
const TERMINALS_ONLY = "/administration/terminals-only";

export function GrantMandate({ administration }: { administration: string }): ReactNode {
  const initial = { representative: "", endsOn: "" };
  const bodyOf = ({ representative, endsOn }: typeof initial): Body<"grantMandate"> =>
    bodyFor("grantMandate", { representative: given(representative), endsOn: given(endsOn) });
  return (
    <Form
      name="mandate"
      initial={initial}
      submit="Review the mandate"
      review={{
        confirm: "Give the mandate",
        show(values) {
          const { representative, endsOn } = bodyOf(values);
          return (
            <Notice tone="caution" title={`${nameOf(representative)} may decide for ${nameOf(administration)}`}>
              On any station, it may see your findings and agree in your name to any excess that agreement can waive.
              This holds until {endsOn && `the end of ${endsOn} (UTC), or until `}you revoke it.
            </Notice>
          );
        },
      }}
      send={(api, values) =>
        api.grantMandate({ body: bodyOf(values) }).then(() => ({ to: MANDATES, message: "The mandate is given." }))
      }
    >
      <AdministrationField
        name="representative"
        label="Administration that may decide for you"
        except={administration}
      />
      <DayField name="endsOn" label="Last day of the mandate (optional)" />
    </Form>
  );
}

/** Once a mandate is revoked, all that is left to do is to withdraw what was agreed under it. */
export function RevokeMandate({
  id,
  representative,
  isRevoked,
}: {
  id: string;
  representative: string;
  isRevoked: boolean;
}): ReactNode {
  return (
    <Form
      name={`revoke:${id}`}
      initial={{ reason: "", withdrawAgreements: isRevoked }}
      look="plain"
      submit="Review the revocation"
      review={{
        confirm: isRevoked ? "Withdraw the agreements" : "Revoke the mandate",
        show: (values) => (
          <Notice tone="caution" title={`${nameOf(representative)} can no longer decide for you`}>
            <p>
              The agreements that it gave in your name {values.withdrawAgreements ? "are withdrawn" : "stay in force"}.
            </p>
            <Passage text={bodyFor("revokeMandate", values).reason} />
          </Notice>
        ),
      }}
      send={(api, body) =>
        api.revokeMandate({ id, body }).then(() => ({ to: MANDATES, message: "The revocation is recorded." }))
      }
    >
      <TextField name="reason" label="Reasons" rows={2} />
      {!isRevoked && <Checkbox name="withdrawAgreements" label="Also withdraw the agreements given under it" />}
    </Form>
  );
}

export function RecordTerminalsOnly(): ReactNode {
  return (
    <Form
      name="terminals-only"
      initial={{ reference: "" }}
      submit="Review the record"
      review={{
        confirm: "Record this choice",
        show: (values) => (
          <Notice tone="caution" title="Your base stations lose the protection of rule 1.1-base">
            You record that the Bureau was told, in <bdi>{bodyFor("recordTerminalsOnly", values).reference}</bdi>, that
            only terminals need protection. Stations examined under wrc-23 then need no agreement from you under that
            rule.
          </Notice>
        ),
      }}
      send={(api, body) =>
        api.recordTerminalsOnly({ body }).then(() => ({ to: TERMINALS_ONLY, message: "The choice is recorded." }))
      }
    >
      <TextField name="reference" label="Reference of your letter to the Bureau" />
    </Form>
  );
}

export function WithdrawTerminalsOnly(): ReactNode {
  return (
    <Form
      name="terminals-only-withdrawal"
      initial={{ reason: "" }}
      submit="Review the withdrawal"
      review={{
        confirm: "Withdraw the record",
        show: (values) => (
          <Notice tone="caution" title="Rule 1.1-base protects your territory again">
            <p>A station whose result used this record must be examined again before it can be notified.</p>
            <Passage text={bodyFor("withdrawTerminalsOnly", values).reason} />
          </Notice>
        ),
      }}
      send={(api, body) =>
        api.withdrawTerminalsOnly({ body }).then(() => ({ to: TERMINALS_ONLY, message: "The record is withdrawn." }))
      }
    >
      <TextField name="reason" label="Reasons for withdrawing it" rows={2} />
    </Form>
  );
}
