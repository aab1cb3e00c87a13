import { toFailure } from "./failure";
import { parseArguments } from "./host/program";
import { supervise } from "./host/supervise";
import { tell } from "./host/terminal";

// With standard error closed there is nobody to tell. Errors on standard output are handled where it is written.
process.stderr.on("error", () => {});
process.stdout.on("error", () => {});

try {
  const request = parseArguments(process.argv);
  process.exitCode = typeof request === "number" ? request : await supervise(request);
} catch (error) {
  const { message, status } = toFailure(error);
  tell(message);
  process.exitCode = status;
}
