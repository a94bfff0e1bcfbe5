/** The `challengeId` of held code, or of a run, whose challenge is the question. */
export const UNNAMED = "";
