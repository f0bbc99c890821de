import { administrationSchema } from "@haps/api";
import * as domain from "@haps/consultation";
import { z } from "zod";
import { systemAuthor } from "../append-step.ts";
import type { Services } from "../services.ts";
import type { Answer, Call } from "../use-case.ts";
import { amend } from "./amend.ts";

type Invitation = Parameters<typeof domain.inviteMember>[1];

export async function inviteMember(call: Call<"inviteMember">): Answer<"inviteMember"> {
  await amend(call, (state) => domain.inviteMember(state, call.body));
  return { id: domain.personIdOf(call.body.email) };
}

export async function changeMember(call: Call<"changeMember">): Answer<"changeMember"> {
  await amend(call, (state) => domain.changeMember(state, call.params.id, call.body));
  return {};
}

export async function removeMember(call: Call<"removeMember">): Answer<"removeMember"> {
  await amend(call, (state) => domain.removeMember(state, call.params.id));
  return {};
}

export async function setSignInPolicy(call: Call<"setSignInPolicy">): Answer<"setSignInPolicy"> {
  const { session } = call.caller;
  if (!session) throw new domain.NotPermitted("An API token cannot change how people sign in.");
  await amend(call, () => domain.setSignInPolicy(call.body.requireOidc, session.method));
  return {};
}

/** The installation's own invitation, for an administration that has nobody to invite anyone. It shows in the trail. */
export async function admitMember(services: Services, administration: string, invitation: Invitation): Promise<void> {
  await amend({ services, caller: { administration }, ...systemAuthor() }, (state) => {
    const member = state.members.get(domain.personIdOf(invitation.email));
    if (!member) return domain.inviteMember(state, invitation);
    return member.role === invitation.role ? null : domain.changeMember(state, member.id, invitation);
  });
}

/** What the operator of either host gives in order to admit a manager. */
export const managerSchema = z.strictObject({
  administration: administrationSchema,
  email: domain.emailSchema,
  name: domain.lineSchema,
});
