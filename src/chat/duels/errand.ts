import type { DoErrand } from "../errands/errand.js";

export const drawDuel: DoErrand = async () => {};
