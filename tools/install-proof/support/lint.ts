import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { newFolder } from "./project";
import { run } from "./run";

/** Everything that publint has to say of an unpacked package, suggestions too. */
export async function publintMessages(folder: string) {
  const { messages, pkg } = await publint({ pkgDir: folder, pack: false });
  return messages.map((message) => formatMessage(message, pkg, { color: false }));
}

/** Rejects if "Are the types wrong?" finds a problem in a tarball. */
export function checkTypes(tarball: string, ...flags: string[]) {
  return run(newFolder(), ["attw", tarball, "--no-definitely-typed", ...flags]);
}
