/**
 * Functions for points and directions, which are plain `{ x, y }` objects.
 *
 * @example
 * this.position = vec.moveToward(this.position, target, this.speed * seconds);
 */
export * as vec from "./vector-functions.ts";
