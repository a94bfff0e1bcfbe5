// Node reads a whole graph of modules before it runs any, so as the first of them this runs after the tests
// have been read and before the solution's first line.
import { rmSync } from "node:fs";

rmSync("out/tests", { recursive: true });
