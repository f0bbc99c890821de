import { SESv2Client, SendEmailCommand } from "@aws-sdk/client-sesv2";
import type { Mail } from "@haps/service";
import { CLIENT_OPTIONS } from "./client-options.ts";

/** SES writes a Message-ID of its own, so the id that stays the same between attempts goes in another header. */
export function sesSender(from: string): (mail: Mail) => Promise<void> {
  const client = new SESv2Client(CLIENT_OPTIONS);
  return async ({ messageId, to, subject, text }) => {
    const Simple = {
      Subject: { Data: subject, Charset: "UTF-8" },
      Body: { Text: { Data: text, Charset: "UTF-8" } },
      Headers: [
        { Name: "Auto-Submitted", Value: "auto-generated" },
        { Name: "X-Haps-Message-Id", Value: messageId },
      ],
    };
    await client.send(
      new SendEmailCommand({
        FromEmailAddress: `HAPS Consult <${from}>`,
        Destination: { ToAddresses: [to] },
        Content: { Simple },
      }),
    );
  };
}
