import { once } from "node:events";
import { connect } from "node:net";
import { expect, test } from "vitest";
import { startSmtp } from "./smtp.fixture.ts";

test("the tests' mail server outlasts a sender that is killed in the middle of a mail", async () => {
  const smtp = await startSmtp();
  async function say(...lines: string[]) {
    const socket = connect(Number(new URL(smtp.url).port), "127.0.0.1");
    await once(socket, "data");
    for (const line of ["HELO portal", "MAIL FROM:<portal@example.org>", "RCPT TO:<officer@f.example>", ...lines]) {
      socket.write(`${line}\r\n`);
      await once(socket, "data");
    }
    return socket;
  }
  (await say("DATA")).resetAndDestroy();
  (await say("DATA", "Subject: Whole\r\n\r\nText\r\n.")).end();
  await smtp.stop();
  expect(smtp.mails.map(({ subject }) => subject)).toEqual(["Whole"]);
});
