export { backUp, restore } from "./backup.ts";
export { type Configuration, configurationOf } from "./configuration.ts";
export { type Host, serve } from "./serve.ts";
export { addManager, rebuild, rotateKey } from "./upkeep.ts";
