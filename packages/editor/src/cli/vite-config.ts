import { loadConfigFromFile, type Plugin, type PluginOption, type UserConfig } from "vite";

/** The Vite configuration in a folder, with its plugins in one list. Components may rely on its aliases. */
export async function userConfig(
  folder: string,
): Promise<Omit<UserConfig, "plugins"> & { plugins: Plugin[] }> {
  const { config = {} } =
    (await loadConfigFromFile({ command: "serve", mode: "development" }, undefined, folder, "silent")) ?? {};
  return { ...config, plugins: await flatten(config.plugins) };
}

async function flatten(option: PluginOption): Promise<Plugin[]> {
  const settled = await option;
  if (!Array.isArray(settled)) return settled ? [settled as Plugin] : [];
  return (await Promise.all(settled.map(flatten))).flat();
}
