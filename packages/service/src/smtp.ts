import { createTransport } from "nodemailer";
import type { Mail } from "./services.ts";

/** The header keeps auto-replies from answering. */
export function messageOf(mail: Mail, from: string): Mail & { from: string; headers: Record<string, string> } {
  return { ...mail, from, headers: { "Auto-Submitted": "auto-generated" } };
}

/** `url` is smtp://… or smtps://…, with any user and password in it. */
export function smtpSender(url: string, from: string): (mail: Mail) => Promise<void> {
  const transport = createTransport({ url, connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 });
  return async (mail) => {
    await transport.sendMail(messageOf(mail, from));
  };
}
