"use client";
import { nameOf } from "@haps/consultation";
import type { ReactNode } from "react";
import { AdministrationField, type Option, SelectField } from "#form/choices.tsx";
import { given } from "#form/field-path.ts";
import { TextField } from "#form/fields.tsx";
import { ActionButton, Form } from "#form/form.tsx";

export function ConsultOnAnnouncement({ id }: { id: string }): ReactNode {
  return (
    <ActionButton
      primary
      label="Open a consultation"
      send={async (api) => {
        const opened = await api.consultOnAnnouncement({ id, body: {} });
        return { to: `/consultations/${opened.id}`, message: "The consultation is open." };
      }}
    />
  );
}

export function SendEnquiry({ from }: { from: string }): ReactNode {
  return (
    <Form
      name="enquiry"
      initial={{ administration: "", subject: "", text: "" }}
      submit="Send the enquiry"
      send={async (api, body) => {
        const { id, warnings } = await api.sendEnquiry({ body });
        return {
          to: `/enquiries/${id}`,
          message: [`The enquiry is sent to ${nameOf(body.administration)}.`, ...warnings].join(" "),
        };
      }}
    >
      <AdministrationField name="administration" label="Administration to ask" except={from} />
      <TextField name="subject" label="Subject" hint="Such as the station's name or place." />
      <TextField name="text" label="Your question" rows={5} />
    </Form>
  );
}

export function AnswerEnquiry({ id, consultations }: { id: string; consultations: readonly Option[] }): ReactNode {
  return (
    <Form
      name={`enquiry:${id}`}
      initial={{ text: "", consultationId: "" }}
      submit="Send the answer"
      send={async (api, { text, consultationId }) => {
        await api.answerEnquiry({ id, body: { text, consultationId: given(consultationId) } });
        return { to: `/enquiries/${id}`, message: "The answer is sent." };
      }}
    >
      <TextField name="text" label="Your answer" rows={5} />
      {consultations.length > 0 && (
        <SelectField
          name="consultationId"
          label="Point to a consultation (optional)"
          options={[{ value: "", label: "None" }, ...consultations]}
        />
      )}
    </Form>
  );
}
