export { openLiveProject } from "./client/live-project.ts";
