"use client";
import { API_LIMITS, type Me, type Preferences, TOPICS } from "@haps/api";
import { nameOf } from "@haps/consultation";
import type { ReactNode } from "react";
import { Checkbox } from "#form/choices.tsx";
import { refuse } from "#form/failure.ts";
import { TextField } from "#form/fields.tsx";
import { ActionButton, Form } from "#form/form.tsx";
import { Notice } from "#page/notice.tsx";

export function ActFor({ membership: { administration, role } }: { membership: Me["memberships"][number] }): ReactNode {
  return (
    <ActionButton
      label={`Act for ${nameOf(administration)}, as ${role}`}
      send={async (api) => {
        await api.actFor({ body: { administration } });
        return { to: "/", message: `You now act for ${nameOf(administration)}.` };
      }}
    />
  );
}

const MAIL_LABELS: Readonly<Record<keyof Preferences, string>> = {
  tasks: "When a step waits for me",
  reminders: "Reminders of due dates",
  messages: "Messages from the other side",
  announcements: "Stations announced to us",
  runs: "When a compliance run ends",
};

export function PreferencesForm({ preferences }: { preferences: Preferences }): ReactNode {
  return (
    <Form
      name="preferences"
      initial={preferences}
      keepValues
      look="plain"
      submit="Save these choices"
      send={(api, body) => api.setPreferences({ body }).then(() => ({ message: "Your choices are saved." }))}
    >
      {TOPICS.map((topic) => (
        <Checkbox key={topic} name={topic} label={MAIL_LABELS[topic]} />
      ))}
    </Form>
  );
}

export function IssueToken(): ReactNode {
  return (
    <Form
      name="token"
      initial={{ label: "", days: "90" }}
      look="plain"
      submit="Create a token"
      send={async (api, { label, days }) => {
        if (!/^\d+$/.test(days.trim())) refuse("days", "must be a whole number");
        const { token } = await api.issueToken({ body: { label, days: Number(days) } });
        return {
          message: "The token is made.",
          shown: (
            <Notice tone="good" title="Copy it now: it is not shown again">
              <code>{token}</code>
            </Notice>
          ),
        };
      }}
    >
      <TextField name="label" label="What it is for" />
      <TextField short name="days" label="Days until it expires" hint={`At most ${API_LIMITS.tokenDays}.`} />
    </Form>
  );
}

export function RevokeToken({ id }: { id: string }): ReactNode {
  return (
    <ActionButton
      label="Revoke"
      send={(api) =>
        api.revokeToken({ id, body: {} }).then(() => ({ to: "/account", message: "The token is revoked." }))
      }
    />
  );
}
