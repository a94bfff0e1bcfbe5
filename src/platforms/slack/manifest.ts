import { MESSAGE_ACTION, type SlashCommand } from "../../chat/definition.js";
import { BOT_EVENTS } from "./events.js";

export const BOT_SCOPES = [
  "channels:history",
  "channels:join",
  "channels:read",
  "chat:write",
  "commands",
  "files:read",
  "files:write",
  "groups:history",
  "groups:read",
  "users:read",
];

/** The app manifest that an organiser pastes into Slack. */
export function slackManifest(slashCommands: readonly SlashCommand[], prefix = ""): Record<string, unknown> {
  return {
    display_information: {
      name: "Whetstone",
      description: "A daily coding challenge, with instant verdicts and leaderboards",
    },
    features: {
      bot_user: { display_name: "Whetstone", always_online: true },
      app_home: { home_tab_enabled: true, messages_tab_enabled: true, messages_tab_read_only_enabled: true },
      shortcuts: [
        {
          type: "message",
          name: MESSAGE_ACTION,
          callback_id: "submit",
          description: "Have the code in your own message judged",
        },
      ],
      slash_commands: slashCommands.map((slash) => {
        const hint = usageHint(slash);
        return {
          command: `/${prefix}${slash.name}`,
          description: slash.description,
          ...(hint === "" ? {} : { usage_hint: hint }),
          // Escaping gives a mention's id, but also rewrites `@decorator` and `job.run` in players' code.
          should_escape: slash.adminOnly || slash.name === "duel",
        };
      }),
    },
    oauth_config: { scopes: { bot: BOT_SCOPES } },
    settings: {
      event_subscriptions: { bot_events: BOT_EVENTS },
      interactivity: { is_enabled: true },
      socket_mode_enabled: true,
      token_rotation_enabled: false,
    },
  };
}

function usageHint({ name, commands }: SlashCommand): string {
  const alone = commands.find((command) => command.name === name);
  if (alone === undefined) return commands.map((command) => command.name.slice(name.length + 1)).join(" | ");
  // A slash command cannot carry a file; the form does.
  const typed = alone.options.filter((option) => option.kind !== "file" && !option.unlisted);
  return typed.map((option) => (option.required ? option.name : `[${option.name}]`)).join(" ");
}
