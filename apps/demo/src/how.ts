import { EXAMPLES } from "./examples";
import { App } from "./page/app";

new App().start(EXAMPLES[0]);
