export { printSpeedTables as default } from "../speed/tables";
