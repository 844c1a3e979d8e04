// Checks that api/ describes what the package exports. With --write, brings it up to date.
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { mkdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { copyPublicDeclarations } from "./public-declarations.js";

const packageJsonFullPath = resolve("package.json");
const { exports } = JSON.parse(readFileSync(packageJsonFullPath, "utf8"));
const entries = Object.entries(exports).filter(([, { types }]) => types);
const quiet = { default: { logLevel: "none" } };
mkdirSync("api", { recursive: true });

const [CORE, PUBLIC_CORE] = ["./packages/core/dist", "./.turbo/api"];
copyPublicDeclarations(CORE, PUBLIC_CORE);

for (const [entry, { types: shipped }] of entries) {
  const types = shipped.replace(CORE, PUBLIC_CORE);
  const config = ExtractorConfig.prepare({
    packageJsonFullPath,
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve(),
      mainEntryPointFilePath: resolve(types),
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: "nodenext", target: "es2023", skipLibCheck: true, types: [] },
          files: [types],
        },
      },
      // Types that the main entry reaches without exporting them are part of the promise too.
      apiReport: {
        enabled: true,
        reportFileName: entry === "." ? "index" : entry.slice(2),
        reportFolder: resolve("api"),
        reportTempFolder: resolve("node_modules/.cache/api"),
        includeForgottenExports: entry === ".",
      },
      messages: {
        compilerMessageReporting: quiet,
        extractorMessageReporting: quiet,
        tsdocMessageReporting: quiet,
      },
    },
  });
  const isWriting = process.argv.includes("--write");
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: isWriting,
    messageCallback: (message) => (message.handled = true),
  });
  if (!apiReportChanged || isWriting) continue;
  console.error(
    `The API of "${entry}" is not as api/ has it. If that is meant, and breaks nothing, run "npm run api".`,
  );
  process.exitCode = 1;
}
