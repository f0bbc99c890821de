import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, request as send } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

export interface Message {
  method: string;
  url: string;
  headers: Record<string, string>;
  body: Buffer;
}

export interface Reply {
  status: number;
  headers?: Record<string, string | string[]>;
  body?: Buffer | string;
}

const HOP_HEADERS = ["connection", "content-length", "expect", "keep-alive", "transfer-encoding"];
const endToEnd = ({ headers }: IncomingMessage) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_HEADERS.includes(name))) as Record<string, string>;

export async function listen(server: Server) {
  // Idle connections stay, so that none is closed just as it is reused.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** A fault in `answer` is an unhandled rejection, and so fails the test. */
export function serve(answer: (message: Message) => Promise<Reply>) {
  return listen(
    createServer(async (request, response) => {
      const { method = "", url = "" } = request;
      const received = await buffer(request).catch(() => null);
      if (!received) return;
      try {
        const { status, headers, body } = await answer({ method, url, headers: endToEnd(request), body: received });
        response.writeHead(status, headers).end(body);
      } catch (error) {
        response.writeHead(502).end();
        throw error;
      }
    }),
  );
}

/** Unlike fetch, it neither follows nor decompresses. */
export async function relay(origin: string, { method, url, headers, body }: Message) {
  const [response] = await once(send(origin + url, { method, headers, agent: false }).end(body), "response");
  return { status: response.statusCode as number, headers: endToEnd(response), body: await buffer(response) };
}
