import { JobsPage } from "./jobs/page";

new JobsPage().start();
