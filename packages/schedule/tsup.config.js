import { libraryConfig } from "@bvn/build/tsup";

export default libraryConfig(["src/index.ts"]);
