// Each bundle's size, and the CPU time from a bare Node to a handler that is ready. Run `npm run synth` first.

import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { median } from "../bench/cpu-time.ts";
import { startDeployment } from "./deployment.fixture.ts";

const RUNS = 5;

const { template, coldStart, stop } = await startDeployment();
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}\n`);
console.log("| Bundle | MB | Compressed, MB | Cold import, ms | Node's own start, ms | Ratio | Memory, MB |");
console.log("| --- | --- | --- | --- | --- | --- | --- |");
for (const { name, folder } of Object.values(template.functions)) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const content = Buffer.concat(files.map((file) => readFileSync(join(file.parentPath, file.name))));
  const runs = [];
  while (runs.length < RUNS) {
    const running = await coldStart(name);
    runs.push(running.coldImport);
    await running.stop();
  }
  const [importMs, nodeMs, memoryMb] = ["importMs", "nodeMs", "memoryMb"].map((key) =>
    median(runs.map((run) => run[key])),
  );
  const sizes = [content, gzipSync(content)].map(({ length }) => (length / 1e6).toFixed(1));
  const figures = [
    ...sizes,
    importMs.toFixed(0),
    nodeMs.toFixed(0),
    (importMs / nodeMs).toFixed(1),
    memoryMb.toFixed(0),
  ];
  console.log(`| ${name} | ${figures.join(" | ")} |`);
}
await stop();
