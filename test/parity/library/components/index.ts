export { Dial, Probe } from "./dial.js";
export { Spare } from "./spare.js";
