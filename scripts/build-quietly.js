import { spawnSync } from "node:child_process";
import { ROOT, readManifest } from "./workspace.js";

/** Installs and builds the command and every library with only Node and npm. It prints nothing unless it fails. */
export function buildQuietly() {
  const { status, stdout, stderr } = spawnSync(
    `npx -y ${readManifest(ROOT).packageManager} run setup --filter=@bvn/cli`,
    {
      cwd: ROOT,
      shell: true,
      encoding: "utf8",
      // Standard input may hold the user's graph.
      stdio: ["ignore", "pipe", "pipe"],
      // With `CI`, pnpm asks no question that nobody would see. The build needs its tools in production too.
      env: { ...process.env, CI: "1", NODE_ENV: "development", TURBO_TELEMETRY_DISABLED: "1" },
    },
  );
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nThe build failed.`);
  process.exit(70);
}
