import { Argument, type Command } from "commander";

async function runTemplate(kind: "station" | "beams", { out }: { readonly out: string }): Promise<void> {
  const { formatOf, writeOutput } = await import("../output-file.ts");
  const { beamTemplate, stationTemplate } = await import("@haps/documents");
  const { bytes } = await (kind === "station"
    ? stationTemplate(formatOf(out, ["json", "xlsx"]))
    : beamTemplate(formatOf(out, ["csv", "xlsx"])));
  // A file of that name is likely to be a template that someone has filled in.
  await writeOutput(out, bytes, { replace: false });
  console.log(`Wrote ${out}`);
}

export function register(program: Command): void {
  program
    .command("template")
    .description("write an example file to fill in")
    .addArgument(new Argument("[kind]", "what the file holds").choices(["station", "beams"]).default("station"))
    .requiredOption("--out <file>", "the new file: .json or .xlsx for a station, .csv or .xlsx for beams")
    .action(runTemplate);
}
