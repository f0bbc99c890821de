import type { Surroundings } from "@haps/core";
import { type Answer, JOBS, type Jobs } from "./jobs.ts";

self.onmessage = ({ data }: MessageEvent<{ name: keyof Jobs; input: never; surroundings: Surroundings }>): void => {
  let answer: Answer;
  try {
    answer = { output: JOBS[data.name](data.input, data.surroundings) };
  } catch (error) {
    answer = { failure: error instanceof Error ? error.message : String(error) };
  }
  self.postMessage(answer);
};
