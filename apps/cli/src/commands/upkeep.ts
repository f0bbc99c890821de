import type * as Local from "@haps/local";
import type { Command } from "commander";

async function run(act: (local: typeof Local, configuration: Local.Configuration) => Promise<string>): Promise<void> {
  process.env.AWS_EC2_METADATA_DISABLED = "true";
  const local = await import("@haps/local");
  console.log(await act(local, local.configurationOf(process.env)));
}

const counted = ({ events, blobs, rows }: Awaited<ReturnType<typeof Local.restore>>): string =>
  `${events} events, ${blobs} files and ${rows} other records`;

export function register(program: Command): void {
  program
    .command("add-manager")
    .description("give an administration a manager, in the real installation in $HAPS_DATA_DIR")
    .argument("<administration>", "its ITU symbol")
    .argument("<email>", "the address that the manager signs in with")
    .requiredOption("--name <name>", "the manager's name")
    .action((administration: string, email: string, { name }: { name: string }) =>
      run(async (local, configuration) => {
        await local.addManager(configuration, { administration, email, name });
        return `${email} is a manager of ${administration}.`;
      }),
    );
  program
    .command("backup")
    .description("write the whole installation, its keys included, to one file")
    .argument("<file>")
    .action((file: string) =>
      run(
        async (local, configuration) =>
          `Wrote ${counted(await local.backUp(configuration, file))} to ${file}. It holds the signing key: keep it secret.`,
      ),
    );
  program
    .command("restore")
    .description("make a new $HAPS_DATA_DIR from a backup")
    .argument("<file>")
    .action((file: string) =>
      run(
        async (local, configuration) =>
          `Restored ${counted(await local.restore(configuration, file))} to ${configuration.dataDir}.`,
      ),
    );
  program
    .command("rotate-key")
    .description("sign with a new key from now on")
    .action(() =>
      run(async (local, configuration) => {
        const { retired, current } = await local.rotateKey(configuration);
        return `Retired key: ${retired}\nCurrent key: ${current}`;
      }),
    );
  program
    .command("rebuild")
    .description("make the lists and inboxes again from the log")
    .action(() =>
      run(
        async (local, configuration) =>
          `Rebuilt the projections of ${(await local.rebuild(configuration)).streams} streams.`,
      ),
    );
}
