import { posix } from "node:path";
import { parse } from "yaml";
import * as z from "zod";
import { Refusal } from "../../game/refusal.js";
import type { Comparison } from "../cases.js";
import type { Checkout } from "./checkout.js";

export const flagList = z.union([
  z.string().transform((text) => text.split(/\s+/).filter(Boolean)),
  z.array(z.coerce.string()),
]);
const groupSettings = z.object({
  output_validator_flags: flagList.nullish(),
  output_validator_args: flagList.nullish(),
});

export interface KattisCase {
  /** Under `data`, without the extension. */
  name: string;
  path: string;
  compare: Comparison;
}

/** The samples, then the secret cases. A group's or a case's own validator flags replace those of the group around. */
export function findCases(checkout: Checkout, data: string, packageFlags: string[]): KattisCase[] {
  function flagsIn(inherited: string[], ...paths: string[]): string[] {
    const text = paths.map((path) => checkout.optionalText(path)).find((found) => found !== undefined);
    const settings = groupSettings.parse(parse(text ?? "") ?? {});
    return settings.output_validator_args ?? settings.output_validator_flags ?? inherited;
  }
  const groupFlags = (folder: string, inherited: string[]): string[] =>
    flagsIn(inherited, `${folder}/test_group.yaml`, `${folder}/testdata.yaml`);

  function group(folder: string, inherited: string[]): KattisCase[] {
    const flags = groupFlags(folder, inherited);
    const own = checkout
      .list(folder, "files")
      .filter((name) => name.endsWith(".in"))
      .map((name) => `${folder}/${name.slice(0, -".in".length)}`)
      .map((path) => ({
        name: posix.relative(data, path),
        path,
        compare: comparisonOf([...packageFlags, ...flagsIn(flags, `${path}.yaml`)]),
      }));
    return [...own, ...checkout.list(folder, "folders").flatMap((name) => group(`${folder}/${name}`, flags))];
  }
  return ["sample", "secret"].flatMap((name) => group(`${data}/${name}`, groupFlags(data, [])));
}

/** The default validator ignores case unless it is told otherwise. */
export function comparisonOf(flags: string[]): Comparison {
  const compare: Comparison = { ignoreCase: true, exactSpaces: false };
  for (let index = 0; index < flags.length; index++) {
    const flag = flags[index] ?? "";
    if (flag === "case_sensitive") compare.ignoreCase = false;
    else if (flag === "space_change_sensitive") compare.exactSpaces = true;
    else if (/^float_(absolute_|relative_)?tolerance$/.test(flag)) {
      const tolerance = Number(flags[++index]);
      if (!flag.includes("relative")) compare.absoluteTolerance = tolerance;
      if (!flag.includes("absolute")) compare.relativeTolerance = tolerance;
    } else throw new Refusal(`The default validator has no flag ${flag}.`);
  }
  return compare;
}
