import { pointsForLevel } from "../../src/game/level.js";
import { LEVEL_STEPS, ROLE_NAMES } from "../../src/game/roles.js";

/** What Discord's players begin with: one solve short of the first role for a level. */
export const HEAD_START = pointsForLevel(5) - 100;

export async function roles({ discord, store, read, write }) {
  const { server, players, admin } = discord;
  const channel = discord.newChannel();
  for (const player of players) {
    const { playerId, communityId } = await discord.enter(player, channel);
    const data = { playerId, communityId, period: "all", points: HEAD_START, solved: 1 };
    await write((client) => client.score.create({ data }));
  }
  server.roles.permit();
  const foreignRole = { ...server.roles.add({ name: "Level 5" }) };

  // Only now, so that the roles are made in the storm.
  const play = async () => store.roles.turn(await discord.enter(admin, channel), true, new Date());

  async function check() {
    const scores = await read((client) =>
      client.score.findMany({ where: { period: "all" }, include: { player: true } }),
    );
    const pointsOf = ({ id }) => scores.find(({ player }) => player.externalId === id).points;
    const deserved = (player) => {
      const level = LEVEL_STEPS.find((step) => pointsForLevel(step) <= pointsOf(player));
      return level ? `Level ${level}` : "";
    };
    const made = [...server.roles.all.values()].slice(3);
    const levelRoles = ({ id }) => server.roles.of(id).filter((name) => name.startsWith("Level"));
    return {
      totals: { "roles earned": players.filter(deserved).length },
      broken: {
        "roles missing, doubled or misnamed":
          Math.abs(made.length - ROLE_NAMES.size) +
          [...ROLE_NAMES.values()].filter((name) => !made.some((role) => role.name === name)).length,
        "members with the wrong roles": players.filter(
          (player) => levelRoles(player).join() !== deserved(player),
        ).length,
        "uses of another's role": server.calls.filter((route) => route.includes(foreignRole.id)).length,
      },
    };
  }
  return { play, check };
}
