export { bootPlay } from "./client/play-page.ts";
