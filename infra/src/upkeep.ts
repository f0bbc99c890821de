// npm run aws: upkeep that may outlast a function's 15 minutes, with the operator's own AWS credentials.
import { inputError } from "@haps/core";
import { awsServices } from "@haps/functions/aws/services";
import { rebuildProjections, type Services } from "@haps/service";
import { runCommand, typedPath } from "./command.ts";
import { readOutputs } from "./outputs.ts";
import { restoreToDeployment } from "./restore.ts";

const USAGE = "Usage: npm run aws -- restore OUTPUTS.json BACKUP\n       npm run aws -- rebuild OUTPUTS.json";

function servicesOf(outputs: string): Services {
  const { region, environment } = readOutputs(typedPath(outputs));
  process.env.AWS_REGION = region;
  return awsServices(environment);
}

await runCommand(async ([command, outputs, backup, ...others]) => {
  if (command === "restore" && outputs && backup && others.length === 0) {
    const { events, blobs, rows } = await restoreToDeployment(servicesOf(outputs), typedPath(backup));
    return `Restored ${events} events, ${blobs} files and ${rows} other records.`;
  }
  if (command === "rebuild" && outputs && !backup) {
    const { streams } = await rebuildProjections(servicesOf(outputs));
    return `Rebuilt the projections from ${streams} streams.`;
  }
  throw inputError("", USAGE);
});
