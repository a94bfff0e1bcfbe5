import { stringify } from "yaml";
import { SLASH_COMMANDS } from "../../chat/commands.js";
import { slackManifest } from "../../platforms/slack/manifest.js";
import { print } from "../output.js";
import { loadSettings } from "../settings.js";

export function printSlackManifest(): number {
  const manifest = slackManifest(SLASH_COMMANDS, loadSettings().slackPrefix);
  print(stringify(manifest, { lineWidth: 0 }).trimEnd());
  return 0;
}
