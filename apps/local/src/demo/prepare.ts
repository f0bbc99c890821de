import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { API_LIMITS, createClient } from "@haps/api";
import { personIdOf } from "@haps/consultation";
import {
  admitMember,
  callerWithToken,
  createToken,
  readAdministration,
  type Services,
  systemAuthor,
} from "@haps/service";
import { writeWhole } from "@haps/store";
import { FILES } from "../data-folder.ts";
import { DEMO_ACCOUNTS, demoPerson } from "./accounts.ts";
import { playStories } from "./stories.ts";

export type DemoTokens = Record<string, Record<string, string>>;

const MARK = ["installation", "demo-prepared"] as const;

/** Keeps the tokens that still work, and replaces any that have expired or been revoked. */
export async function issueDemoTokens(services: Services, known: DemoTokens = {}): Promise<DemoTokens> {
  const tokens: DemoTokens = {};
  for (const account of DEMO_ACCOUNTS) {
    const { administration, role } = account;
    const memberId = personIdOf(demoPerson(account).email);
    if (!(await readAdministration(services, administration)).members.has(memberId)) continue;
    const old = known[administration]?.[role] ?? "";
    const works = await callerWithToken(services, old).then(
      () => true,
      () => false,
    );
    const order = { memberId, label: "Demo token", days: API_LIMITS.tokenDays, issuedVia: "demo" } as const;
    const token = works ? old : (await createToken({ services, caller: account, ...systemAuthor() }, order)).token;
    tokens[administration] = { ...tokens[administration], [role]: token };
  }
  return tokens;
}

export async function admitDemoAccounts(services: Services): Promise<void> {
  for (const account of DEMO_ACCOUNTS) await admitMember(services, account.administration, demoPerson(account));
}

/** Every part can be repeated, so a start that was cut short is finished by the next. */
export async function prepareDemo(
  services: Services,
  dataDir: string,
  api: (request: Request) => Promise<Response>,
): Promise<void> {
  const prepared = await services.records.get(...MARK);
  if (!prepared) await admitDemoAccounts(services);

  const path = join(dataDir, FILES.demoTokens);
  const tokens = await issueDemoTokens(
    services,
    await readFile(path, "utf8")
      .then(JSON.parse)
      .catch(() => ({})),
  );
  await writeWhole(path, `${JSON.stringify(tokens, null, 2)}\n`);
  if (prepared) return;

  await playStories((administration, role) =>
    createClient({
      origin: services.settings.origin,
      headers: { authorization: `Bearer ${tokens[administration]?.[role]}` },
      fetch: (url, init) => api(new Request(url, init)),
    }),
  );
  await services.records.put({ partition: MARK[0], key: MARK[1], value: true });
}
