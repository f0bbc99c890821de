import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    env: { AWS_EC2_METADATA_DISABLED: "true", NEXT_TELEMETRY_DISABLED: "1" },
    // Generous on purpose: no test measures time, and a busy machine must not fail one.
    testTimeout: 180_000,
    hookTimeout: 600_000,
    include: ["{apps,packages}/*/src/**/*.test.ts", "{functions,infra}/src/**/*.test.ts", "test/**/*.test.ts"],
  },
});
