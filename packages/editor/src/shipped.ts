export { openShippedProject } from "./client/shipped-project.ts";
