import { pointsForLevel } from "../../src/game/level.js";
import { ROLE_NAMES } from "../../src/game/roles.js";

/** What Discord's players begin with: one solve short of the first role for a level. */
export const HEAD_START = pointsForLevel(5) - 100;

export async function roles({ discord, store, sql }) {
  const { server, players, admin } = discord;
  const channel = discord.newChannel();
  const ids = [];
  for (const player of players) ids.push((await discord.enter(player, channel)).playerId);
  await sql(`INSERT INTO "Score" ("playerId", "communityId", period, points, solved)
    SELECT id, "communityId", 'all', ${HEAD_START}, 1 FROM "Player" WHERE id IN (${ids.join()})`);
  server.roles.permit();
  const foreignRole = { ...server.roles.add({ name: "Level 5" }) };

  // Only now, so that the roles are made in the storm.
  const play = async () => store.roles.turn(await discord.enter(admin, channel), true, new Date());

  async function check() {
    const solvers = await sql(`SELECT "externalId" AS id FROM "Player" JOIN "Award" ON "playerId" = id`);
    const promoted = players.filter(({ id }) => solvers.some((solver) => solver.id === id));
    const made = [...server.roles.all.values()].slice(3);
    const levelRoles = ({ id }) => server.roles.of(id).filter((name) => name.startsWith("Level"));
    return {
      totals: { "roles earned": promoted.length },
      broken: {
        "roles missing, doubled or misnamed":
          Math.abs(made.length - ROLE_NAMES.size) +
          [...ROLE_NAMES.values()].filter((name) => !made.some((role) => role.name === name)).length,
        "members with the wrong roles": players.filter(
          (player) => levelRoles(player).join() !== (promoted.includes(player) ? "Level 5" : ""),
        ).length,
        "uses of another's role": server.calls.filter((route) => route.includes(foreignRole.id)).length,
      },
    };
  }
  return { play, check };
}
