// Stands where Lambda's runtime stands. It is copied out of the workspace, and so imports nothing of it.
import { Socket } from "node:net";
import { join } from "node:path";

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const { host } = args.flat()[0];
  if (host !== "127.0.0.1") throw new Error(`A function tried to connect to ${host}, which is not a stand-in.`);
  return connect.apply(this, args);
};

let aheadMs = 0;
const RealDate = Date;
const now = () => RealDate.now() + aheadMs;
globalThis.Date = new Proxy(RealDate, {
  construct: (target, args, newTarget) => Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
  get: (target, name) => (name === "now" ? now : target[name]),
});

const [file, name] = process.env._HANDLER.split(".");
const cpuMs = ({ user, system } = process.cpuUsage()) => (user + system) / 1000;
const nodeMs = cpuMs();
const { [name]: handler } = await import(join(process.env.LAMBDA_TASK_ROOT, `${file}.mjs`));

process.on("message", async ({ event, awsRequestId, daysAhead }) => {
  aheadMs = daysAhead * 86_400_000;
  process.send(
    await handler(JSON.parse(event), { awsRequestId }).then(
      (result) => ({ result: JSON.stringify(result) }),
      (error) => ({ error: error.message }),
    ),
  );
});
process.on("disconnect", () => process.exit());
process.send({ nodeMs, importMs: cpuMs() - nodeMs, memoryMb: process.memoryUsage.rss() / 1e6 });
