import type { Command } from "commander";

async function run(): Promise<void> {
  process.env.AWS_EC2_METADATA_DISABLED = "true";
  const { configurationOf, serve } = await import("@haps/local");
  const configuration = configurationOf(process.env);
  const host = await serve(configuration);
  console.log(`HAPS Consult is running at ${configuration.origin}`);
  console.log(
    `${host.demo ? "This is a demo, served to this machine only. " : ""}Its data is in ${configuration.dataDir}`,
  );

  await new Promise((stop) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, stop);
  });
  await host.stop();
  process.exit();
}

export function register(program: Command): void {
  program
    .command("serve")
    .description("run the portal on this machine, on $PORT, with its data in $HAPS_DATA_DIR")
    .action(run);
}
