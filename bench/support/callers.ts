// Commands sent to either loopback server. `heard` is told of the acknowledgement and of each answer, with all that the
// person sees by then. Nothing is polled or searched, since the servers' CPU is taken from the bot's cores.
import { startFakeDiscord } from "../../test/fakes/discord/server.js";
import { slashCommand } from "../../test/fakes/slack/people.js";
import { startSlackServer } from "../../test/fakes/slack/server.js";
import { typedOnSlack } from "./chats.js";

async function discord(delayMs) {
  const server = await startFakeDiscord({ delayMs: () => 2 * delayMs });
  const watchers = new WeakMap();
  server.events.on("interaction", (interaction) =>
    watchers.get(interaction)?.(JSON.stringify(interaction.shown.map(({ components }) => components))),
  );
  return {
    server,
    call(as, words, options, heard) {
      const send = () => watchers.set(server.command(words, { as, options }), heard);
      if (delayMs > 0) setTimeout(send, delayMs);
      else send();
    },
  };
}

async function slack(delayMs) {
  const server = Object.assign(await startSlackServer(), { delayMs });
  const watchers = new Map();
  server.on("delivered", ({ to, body }) => watchers.get(to)?.(body.blocks ?? []));
  // A heading reads as Discord's does, which has no mark of its tone.
  const shown = (block) =>
    block.type === "header" ? block.text.text.replace(/^\P{L}*/u, "## ") : JSON.stringify(block);
  return {
    server,
    call(as, words, options, heard) {
      const id = `U${as.id}`;
      let text = "";
      server.users.set(id, { name: as.name, is_admin: as.permissions > 0 });
      watchers.set(id, (blocks) => heard((text += blocks.map(shown).join("\n"))));
      void server
        .send(slashCommand(server, id, ...typedOnSlack(words, options)))
        .then((acknowledged) => acknowledged && heard(text));
    },
  };
}

/** Each starts a server that is `delayMs` away, in each direction. */
export const CALLERS = { discord, slack };
