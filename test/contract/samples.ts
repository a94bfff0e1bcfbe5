import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pointsFor } from "../../src/game/points.js";
import { catalog } from "../support/judge.js";

export const challenge = catalog.get("py-atomic-counter")!;
export const POINTS = pointsFor(challenge.difficulty);

const accepted = join(challenge.folder, "solutions/accepted");
const [wrongName] = Object.entries(challenge.rejected).find(([, { verdict }]) => verdict === "wrong_answer")!;

export const RIGHT_FILE = join(accepted, readdirSync(accepted).find((name) => name.endsWith(".py"))!);
export const WRONG_FILE = join(challenge.folder, "solutions/rejected", wrongName);
export const RIGHT = readFileSync(RIGHT_FILE, "utf8").trimEnd();
export const WRONG = readFileSync(WRONG_FILE, "utf8").trimEnd();

export const fenced = (code: string, tag = "py") => `\`\`\`${tag}\n${code}\n\`\`\``;
