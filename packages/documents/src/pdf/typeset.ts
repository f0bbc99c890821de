import { readFileSync } from "node:fs";
import type { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { assetPath, DOCUMENT_ASSETS } from "./assets.ts";
import type { TypesetDocument } from "./blocks.ts";

let compiler: NodeCompiler | undefined;

/** Holds no date, so the same document gives the same bytes. */
export async function typeset(document: TypesetDocument): Promise<Uint8Array> {
  const typst = await import("@myriaddreamin/typst-ts-node-compiler");
  compiler ??= typst.NodeCompiler.create({
    fontArgs: [
      {
        fontBlobs: DOCUMENT_ASSETS.filter((name) => name.endsWith(".ttf")).map((name) => readFileSync(assetPath(name))),
      },
    ],
  });
  try {
    const compiled = compiler.compile({
      mainFileContent: readFileSync(assetPath("document.typ"), "utf8"),
      inputs: {
        document: JSON.stringify(document, (_, value) => (typeof value === "string" ? value.toWellFormed() : value)),
      },
    });
    if (!compiled.result) {
      const reasons = compiled.takeDiagnostics()?.shortDiagnostics.map(({ message }) => message);
      throw new Error(`Typst could not set the document: ${reasons?.join("; ")}`);
    }
    return compiler.pdf(compiled.result);
  } finally {
    // The cache would otherwise grow with every document, and keep one administration's text for the next.
    compiler.evictCache(0);
  }
}
