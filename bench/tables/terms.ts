export { printTermsTable as default } from "../terms/table";
