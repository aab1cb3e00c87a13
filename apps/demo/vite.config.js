import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the built page be served from any folder of any host.
  base: "./",
  worker: { format: "es" },
  build: { rollupOptions: { input: ["index.html", "how.html"] } },
});
