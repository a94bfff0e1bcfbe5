import type { Job } from "../language.js";

/** Off the path that imports are looked up on, so only a challenge that lists a package reaches it. */
const FOLDER = "/runner/libraries/node_modules";

/** For the compiler's `paths`. */
export function libraryTypes({ settings }: Job): Record<string, string[]> {
  if (!settings.packages.includes("react")) return {};
  return {
    react: [`${FOLDER}/@types/react/index.d.ts`],
    "react/jsx-runtime": [`${FOLDER}/@types/react/jsx-runtime.d.ts`],
    "whetstone-react": [`${FOLDER}/whetstone-react/index.d.ts`],
  };
}

/** Packages beside the compiled code that pass on to the real ones, in a form whose named exports Node finds. */
export function libraryLinks({ settings }: Job): Record<string, string> {
  if (!settings.packages.includes("react")) return {};
  // The production build loads faster, and never renders twice or writes to a component to help with debugging.
  const link = (path: string): string =>
    `process.env.NODE_ENV = "production";\nmodule.exports = require("${FOLDER}/${path}");`;
  return {
    "out/node_modules/react/package.json": JSON.stringify({
      exports: { ".": "./index.js", "./jsx-runtime": "./jsx-runtime.js" },
    }),
    "out/node_modules/react/index.js": link("react/index.js"),
    "out/node_modules/react/jsx-runtime.js": link("react/jsx-runtime.js"),
    "out/node_modules/whetstone-react/package.json": JSON.stringify({ exports: "./index.js" }),
    "out/node_modules/whetstone-react/index.js": link("whetstone-react/index.js"),
  };
}
