import { context } from "./context.ts";

// What a constructor reads must not subscribe the hook that called `new`. A base class sees its subclass's
// constructor begin but never return, so only the call stack can tell. It is consulted just for reads that
// follow a `new` in the same run. An engine without structured stacks answers "no", which costs at most
// an extra update and never misses one.

interface CallSite {
  isConstructor(): boolean;
  getFunctionName(): string | null;
}

interface StackSettings {
  stackTraceLimit: unknown;
  prepareStackTrace: unknown;
}

export function noteConstruction(type: { readonly name: string }): void {
  if (context.reader && !context.reader.followsConstructors)
    (context.constructing ??= new Set()).add(type.name);
}

export function isInsideConstructor(): boolean {
  const names = context.constructing;
  if (!names) return false;
  if (callSites().some((site) => site.isConstructor() && names.has(site.getFunctionName() ?? "")))
    return true;
  context.constructing = undefined;
  return false;
}

function callSites(): readonly CallSite[] {
  const settings = Error as unknown as StackSettings;
  const { stackTraceLimit, prepareStackTrace } = settings;
  if (Object.isFrozen(Error)) return [];
  settings.stackTraceLimit = 24;
  settings.prepareStackTrace = (_error: Error, sites: CallSite[]): CallSite[] => sites;
  const stack: unknown = new Error().stack;
  settings.stackTraceLimit = stackTraceLimit;
  settings.prepareStackTrace = prepareStackTrace;
  return Array.isArray(stack) ? (stack as CallSite[]) : [];
}
