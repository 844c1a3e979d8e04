import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The program that an environment variable names, or one of these names on the PATH, or one in its usual place. */
export function findProgram(variable, names, usualPlaces) {
  const setting = process.env[variable];
  if (setting && !existsSync(setting))
    throw new Error(`${variable} is ${setting}, which does not exist. Correct it, or unset it.`);
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  return setting || [...onPath, ...usualPlaces].find((path) => existsSync(path));
}
