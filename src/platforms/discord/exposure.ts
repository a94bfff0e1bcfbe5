import { type APIApplication, ApplicationIntegrationType, REST, Routes } from "discord.js";
import { bareToken, restOptions } from "./client.js";
import type { DiscordAccess } from "./connection.js";
import { explain } from "./failure.js";

interface Exposure {
  discord?: DiscordAccess;
  /** The only communities that the bot serves. */
  communities?: readonly string[];
}

const PUBLIC_BOT =
  "Anybody can invite the bot to their own server and run code on this host. In the Developer Portal, set " +
  "Install Link to None under Installation, then turn off Public Bot under Bot. Or list your servers in " +
  "WHETSTONE_COMMUNITIES.";
const USER_INSTALL =
  "People can add the application to their own accounts, where it answers no command. In the Developer " +
  "Portal, clear User Install under Installation.";

async function readApplication({ token, apiUrl }: DiscordAccess): Promise<APIApplication> {
  const rest = new REST(restOptions(apiUrl)).setToken(bareToken(token));
  return (await rest.get(Routes.currentApplication())) as APIApplication;
}

/** A sentence, with its cure, for each setting of the application that lets strangers in. Never rejects. */
export async function discordWarnings({ discord, communities }: Exposure): Promise<string[]> {
  if (!discord) return [];
  try {
    const { bot_public, integration_types_config = {} } = await readApplication(discord);
    return [
      ...(bot_public && !communities ? [PUBLIC_BOT] : []),
      ...(ApplicationIntegrationType.UserInstall in integration_types_config ? [USER_INSTALL] : []),
    ];
  } catch (error) {
    return [`Could not check who may install the bot. ${explain(error)}`];
  }
}
