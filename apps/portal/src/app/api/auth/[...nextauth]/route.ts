import type { NextRequest } from "next/server";
import { portalApi } from "#sign-in/adapter.ts";
import { handlers } from "#sign-in/auth.ts";

export const { GET } = handlers;

export async function POST(request: NextRequest): Promise<Response> {
  const token = request.cookies.getAll().find(({ name }) => name.endsWith("authjs.session-token"))?.value;
  const response = await handlers.POST(request);
  if (!token || request.nextUrl.pathname !== "/api/auth/signout") return response;
  // next-auth drops the cookie even when it could not end the session.
  const { session } = await portalApi().readSession({ body: { token } });
  return session ? new Response("The session could not be ended.", { status: 503 }) : response;
}
