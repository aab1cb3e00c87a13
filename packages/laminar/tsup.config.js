import { libraryConfig } from "@bvn/internal/tsup";

export default libraryConfig(["src/index.ts"]);
