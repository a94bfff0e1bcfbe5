import { DIFFICULTIES } from "../../game/difficulty.js";
import { pointsFor } from "../../game/points.js";
import type { Command } from "../command.js";
import type { CommandDefinition } from "../definition.js";
import type { Span } from "../view.js";
import { bold, code, heading, lines, note, show, text } from "../views/blocks.js";

export const help: Command = {
  name: "challenge help",
  description: "List the commands and the rules",
  options: [],
  async run({ slashCommands }) {
    const commands = slashCommands.flatMap((slashCommand) => slashCommand.commands);
    const points = DIFFICULTIES.map((difficulty) => `${difficulty} ${pointsFor(difficulty)}`).join(", ");
    return show({
      blocks: [
        heading("Whetstone"),
        lines(commands.filter(({ adminOnly }) => !adminOnly).map(usage)),
        text(bold("For organisers")),
        lines(commands.filter(({ adminOnly }) => adminOnly).map(usage)),
        note(
          `Points: ${points}, less a tenth for each hint. Wrong tries and speed change nothing. ` +
            "A challenge scores once a month, and only while its round is open.",
        ),
      ],
    });
  },
};

function usage({ name, options, description }: CommandDefinition): Span[] {
  const words = options.map((option) => (option.required ? option.name : `[${option.name}]`));
  return [code([`/${name}`, ...words].join(" ")), ` · ${description}`];
}
