import { Refusal } from "../../../game/refusal.js";
import { UPGRADE_COPY_DAYS } from "../../../store/database/migrations.js";
import type { Call, Command } from "../../command.js";
import { findPerson } from "../../named-person.js";
import type { Reply } from "../../view.js";
import { bold, code, note, show, text } from "../../views/blocks.js";
import { count } from "../../views/wording.js";

const NAME = "challenge-admin forget";

export const adminForget: Command = {
  name: NAME,
  description: "Delete all that is stored about one person",
  adminOnly: true,
  options: [
    { name: "person", description: "A mention, a user id or a name", kind: "text" },
    { name: "confirm", description: "Leave this out; the confirming button fills it in", kind: "word" },
  ],
  async run(call) {
    const { person, confirm } = call.options;
    if (person === undefined && confirm !== undefined) return forget(call, confirm);
    if (person === undefined)
      throw new Refusal("Name the person to forget, by a mention, a user id or a name.");
    const found = await findPerson(call, person);
    const { submissions } = await call.store.records.totals(found);
    return show({
      blocks: [
        text("Forget ", bold(found.name), " (", code(found.userId), ")?"),
        text(
          `This deletes their ${count(submissions, "submission")}, hints, points, streak, badges and race results here, ` +
            "and the points that they earned for teams. It cannot be undone.",
        ),
      ],
      // The row's id is never reused, so an old button cannot delete somebody who has come back since.
      buttons: [
        { label: "Forget them", invocation: { command: NAME, options: { confirm: String(found.playerId) } } },
      ],
    });
  },
};

async function forget({ store, member, request, jobs, at, log }: Call, confirm: string): Promise<Reply> {
  // The terminal has no buttons; it shows the command to type.
  if ((request.via !== "button" && member.platform !== "terminal") || !/^\d{1,9}$/.test(confirm)) {
    throw new Refusal(`Name the person after /${NAME}, then confirm with the button.`);
  }
  const name = await store.people.forget(member, Number(confirm), at);
  if (name === undefined) throw new Refusal("That person has already been forgotten.");
  jobs.wakePosting();
  const wiped = await store.people.wipe().catch((err: unknown) => {
    log.error({ err }, "Could not wipe a forgotten person from the database file");
    return false;
  });
  return show({
    tone: "good",
    blocks: [
      text("Forgot ", bold(name), "."),
      ...(wiped
        ? []
        : [
            text(
              "Traces are still in the database file, which is busy or short of room; the bot keeps trying to wipe them.",
            ),
          ]),
      note(
        "Earlier messages may still hold their name, and earlier backups their code and points too." +
          (store.shared
            ? ""
            : ` The bot's own backup from before an upgrade is deleted after ${UPGRADE_COPY_DAYS} days.`),
      ),
    ],
  });
}
