export { InputError } from "@bvn/graph";
