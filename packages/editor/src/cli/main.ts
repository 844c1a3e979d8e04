import { Console } from "node:console";
import { mkdirSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { didYouMean } from "#core/inner/index.js";
import { messageOf } from "../model/saving.ts";
import { HELP } from "./help.ts";
import { printError, UsageError } from "./output.ts";

function parse<const Options extends ParseArgsConfig["options"]>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/\. To specify a positional.*/s, "."));
  }
}

function expectCount(args: readonly string[], count: number, what: string): void {
  if (args.length !== count)
    throw new UsageError(`Expected ${what}, but got ${args.length}. Put a value that has spaces in quotes.`);
}

function folderIn(positionals: readonly string[]): string {
  if (positionals.length > 1) expectCount(positionals, 1, "one folder at most");
  const folder = resolve(positionals[0] ?? ".");
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`${folder} is not a folder.`);
  return folder;
}

/** Each returns its exit code, or nothing if it goes on running. */
const COMMANDS: Readonly<Record<string, (args: string[]) => Promise<number | void>>> = {
  async dev(args) {
    const { values, positionals } = parse(args, { port: { type: "string" }, open: { type: "string" } });
    if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) < 65_536))
      throw new UsageError(`--port needs a number from 0 to 65535, not "${values.port}".`);
    await (
      await import("./dev.ts")
    ).dev(folderIn(positionals), {
      port: values.port === undefined ? undefined : Number(values.port),
      open: values.open,
    });
  },
  async check(args) {
    const { values, positionals } = parse(args, { json: { type: "boolean" } });
    return (await import("./check.ts")).check(folderIn(positionals), values.json ?? false);
  },
  async init(args) {
    const { values, positionals } = parse(args, { library: { type: "boolean" } });
    if (positionals.length === 1) mkdirSync(positionals[0] ?? ".", { recursive: true });
    return (await import("./init.ts"))[values.library ? "initLibrary" : "init"](folderIn(positionals));
  },
  async types(args) {
    return (await import("./types.ts")).writeTypes(folderIn(parse(args, {}).positionals));
  },
  async index(args) {
    return (await import("./index-registries.ts")).indexRegistries(folderIn(parse(args, {}).positionals));
  },
  async schema(args) {
    const { values, positionals } = parse(args, { out: { type: "string" } });
    return (await import("./schema.ts")).writeSchemas(folderIn(positionals), values.out);
  },
  async dump(args) {
    const { positionals } = parse(args, {});
    expectCount(positionals, 1, "one file");
    return (await import("./dump.ts")).dump(process.cwd(), positionals[0] ?? "");
  },
  async set(args) {
    // It has no options, so that a value such as -5 needs no escaping.
    const positionals =
      args.length === 5 && args.includes("--") ? args.toSpliced(args.indexOf("--"), 1) : args;
    expectCount(positionals, 4, "4 arguments");
    return (await import("./set.ts")).set(process.cwd(), positionals);
  },
};

async function run([name = "", ...args]: string[]): Promise<number | void> {
  const isHelp = (arg: string): boolean => arg === "--help" || arg === "-h";
  if (name === "--version" || name === "-v") {
    const { version } = JSON.parse(
      readFileSync(new URL(/* @vite-ignore */ "../../../package.json", import.meta.url), "utf8"),
    ) as { version: string };
    process.stdout.write(`${version}\n`);
  } else if (name === "" || name === "help" || isHelp(name)) {
    process.stdout.write(HELP[Object.hasOwn(HELP, args[0] ?? "") ? (args[0] ?? "") : ""] ?? "");
  } else if (!Object.hasOwn(COMMANDS, name)) {
    throw new UsageError(`Unknown command "${name}".${didYouMean(name, Object.keys(COMMANDS))}`);
  } else if (args.slice(0, 3).some(isHelp)) {
    process.stdout.write(HELP[name] ?? "");
  } else {
    // What components log must not get into output that a script reads.
    if (name !== "dev") globalThis.console = new Console(process.stderr);
    return COMMANDS[name]?.(args);
  }
  return 0;
}

export async function main(args: string[]): Promise<void> {
  // Whoever reads the output, such as `head`, may stop early.
  process.stdout.on("error", () => {});
  const code = await run(args).catch((error: unknown) => {
    printError(messageOf(error));
    if (error instanceof UsageError)
      printError(`See "toolmode ${Object.hasOwn(COMMANDS, args[0] ?? "") ? `${args[0]} ` : ""}--help".`);
    return 1;
  });
  if (code === undefined) return;
  // A component may have left a timer running, so the process is ended, once all output is out.
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))),
  );
  process.exit(code);
}
