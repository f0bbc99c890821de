import { config } from "zod/v4/core";

// Before any schema is built: zod would otherwise try `new Function`, which the content security policy forbids.
config({ jitless: true });
