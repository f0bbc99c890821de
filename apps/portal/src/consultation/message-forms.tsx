"use client";
import { API_LIMITS } from "@haps/api";
import { nameOf } from "@haps/consultation";
import type { ReactNode } from "react";
import { sendFile } from "#api/browser.ts";
import { FileField, TextField } from "#form/fields.tsx";
import { Form } from "#form/form.tsx";

export function SendMessage({ id, addressee }: { id: string; addressee: string }): ReactNode {
  return (
    <Form
      name={`message:${id}`}
      initial={{ text: "", attachments: [] as File[] }}
      submit="Send the message"
      send={async (api, { text, attachments: files }) => {
        const attachments = await Promise.all(files.map(sendFile));
        await api.sendMessage({ id, body: { text, attachments } });
        return { message: "The message is sent." };
      }}
    >
      <TextField
        name="text"
        label={`Message to ${nameOf(addressee)}`}
        rows={4}
        hint="It becomes part of the audit trail."
      />
      <FileField
        multiple
        name="attachments"
        label="Attachments (optional)"
        hint={`Up to ${API_LIMITS.filesPerMessage} files of ${API_LIMITS.fileBytes / 1e6} MB each.`}
      />
    </Form>
  );
}

export function AddNote({ id }: { id: string }): ReactNode {
  return (
    <Form
      name={`note:${id}`}
      initial={{ text: "" }}
      look="plain"
      submit="Add the note"
      send={(api, body) => api.addNote({ id, body }).then(() => ({ message: "The note is added." }))}
    >
      <TextField name="text" label="Internal note" rows={3} />
    </Form>
  );
}
