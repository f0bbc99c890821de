/** By default the SDK waits for ever, so one dead connection would use up a whole invocation. */
export const CLIENT_OPTIONS = {
  maxAttempts: 5,
  requestHandler: { connectionTimeout: 3000, socketTimeout: 10_000 },
} as const;
