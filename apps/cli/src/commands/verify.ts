import { type Command, InvalidArgumentError } from "commander";

function addHash(typed: string, earlier: readonly string[] = []): string[] {
  const hash = typed.replace(/[\s:]/g, "").toLowerCase();
  if (!/^[0-9a-f]{64}$/.test(hash))
    throw new InvalidArgumentError("It must be 64 hexadecimal digits, as on the receipt.");
  return [...earlier, hash];
}

export function register(program: Command): void {
  program
    .command("verify")
    .description("check a consultation's evidence file, offline")
    .argument("<evidence>", "the exported JSON file")
    .option("--key <fingerprint>", "fail unless this key signed the file (repeat it to allow several)", addHash)
    .option("--receipt <hash>", "fail unless the history holds this mailed receipt (repeatable)", addHash)
    .option("--borders <file.geojson>", "the borders to rerun the calculation with, if the portal had its own")
    .option("--json", "print the report as JSON")
    .action(async (path, flags) => (await import("../run-verify.ts")).runVerify(path, flags));
}
