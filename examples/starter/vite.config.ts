import { toolmode } from "toolmode/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [toolmode()] });
