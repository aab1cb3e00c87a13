import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** `NODE_PATH`, which pnpm sets, would let a program find in the checkout what its tarballs lack. */
const USER_ENVIRONMENT = {
  ...process.env,
  NODE_PATH: undefined,
  NODE_ENV: undefined,
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
  npm_config_update_notifier: "false",
};

/** Runs a program in a folder, as a user would. If it fails, the error holds all that it printed. */
export async function run(folder: string, [program, ...words]: string[], variables = {}) {
  try {
    return await promisify(execFile)(program, words, { cwd: folder, env: { ...USER_ENVIRONMENT, ...variables } });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}
