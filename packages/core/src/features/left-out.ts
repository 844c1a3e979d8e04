/** Stands where a build has left out something that was then reached by a computed name. */
export function leftOut(name: string): never {
  throw new Error(`The build left out ${name}, which no code mentions. Use it by name somewhere.`);
}
