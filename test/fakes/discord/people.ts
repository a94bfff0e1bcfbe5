import type { Gateway } from "./gateway.js";
import { buttonsIn, type Command, type Option } from "./limits.js";
import {
  APPLICATION_ID,
  BOT_USER,
  CHANNEL_ID,
  type FakeFile,
  GUILD_ID,
  type Interaction,
  type Message,
  newId,
  type State,
} from "./state.js";

export interface Member {
  id: string;
  name: string;
  /** The permission bits: 32 manages the server, 8 is an administrator. */
  permissions?: number;
}

export interface Act {
  as: Member;
  options?: Record<string, string>;
  /** Those whom the options may mention. */
  others?: Member[];
  /** With `url`, the attachment claims to be there instead. */
  file?: FakeFile & { url?: string };
  /** Null for a direct message. */
  guildId?: string | null;
  /** Through an application that the person added to their own account. */
  userInstall?: boolean;
  channelId?: string;
  /** A thread in that channel. */
  threadId?: string;
}

function optionsOf(commands: Command[], words: string): Option[] {
  const [name, subcommand] = words.split(" ");
  const members = commands.find((command) => command.type === 1 && command.name === name)?.options;
  if (members && subcommand === undefined) return members.filter((member) => member.type !== 1);
  const found = members?.find((member) => member.name === subcommand);
  if (found?.type !== 1) throw new Error(`/${words} is not registered`);
  return found.options;
}

/** What people do in the Discord app, which lets them send only what the bot has offered. */
export function createPeople(state: State, gateway: Gateway, origin: string) {
  function send(type: number, act: Act, fields: object, source?: Message): Interaction {
    const { as, guildId = GUILD_ID, channelId = CHANNEL_ID, threadId } = act;
    const id = newId();
    const token = `token-${id}`;
    const user = { id: as.id, username: as.name };
    const payload = {
      id,
      token,
      type,
      application_id: APPLICATION_ID,
      // A channel's own parent is its category.
      channel: threadId
        ? { id: threadId, type: 11, parent_id: channelId }
        : { id: channelId, type: guildId ? 0 : 1, parent_id: "1" },
      ...(guildId
        ? { guild_id: guildId, member: { user, permissions: String(as.permissions ?? 0) } }
        : { user }),
      app_permissions: "117760",
      entitlements: [],
      authorizing_integration_owners: act.userInstall ? { 1: as.id } : { 0: guildId ?? "0" },
      ...fields,
    };
    const interaction = {
      id,
      token,
      userId: as.id,
      payload,
      source,
      sentAt: state.now(),
      messages: [],
      shown: [],
    };
    state.interactions.set(token, interaction);
    gateway.dispatch("INTERACTION_CREATE", payload);
    return interaction;
  }

  function attach(file: Act["file"]) {
    if (!file) return undefined;
    const id = newId();
    const path = `/attachments/${id}/${encodeURIComponent(file.name)}`;
    state.hosted.set(path, file.bytes);
    const attachment = { id, filename: file.name, size: file.bytes.length, url: file.url ?? origin + path };
    return { id, attachment, resolved: { attachments: { [id]: attachment } } };
  }

  function command(words: string, act: Act): Interaction {
    const offered = optionsOf(state.commands, words);
    const options = Object.entries(act.options ?? {}).map(([name, value]) => {
      const option = offered.find((one) => one.name === name && one.type === 3);
      const listed = option?.choices?.some((choice) => choice.value === value) ?? true;
      if (!option || !listed || value.length > 6000) throw new Error(`/${words} does not take that ${name}`);
      return { type: 3, name, value };
    });
    const file = attach(act.file);
    const slot = offered.find((option) => option.type === 11);
    if (file && !slot) throw new Error(`/${words} takes no file`);
    if (file && slot) options.push({ type: 11, name: slot.name, value: file.id });
    const [name, subcommand] = words.split(" ");
    const nested = subcommand ? [{ type: 1, name: subcommand, options }] : options;
    const users = [BOT_USER, ...(act.others ?? []).map(({ id, name: username }) => ({ id, username }))]
      .filter(({ id }) => options.some(({ value }) => value.includes(`<@${id}>`)))
      .map((user) => [user.id, user]);
    const resolved =
      users.length > 0 ? { ...file?.resolved, users: Object.fromEntries(users) } : file?.resolved;
    return send(2, act, { data: { id: newId(), type: 1, name, options: nested, resolved } });
  }

  /** Types into an option that offers suggestions. */
  function typeInto(words: string, name: string, value: string, act: Act): Interaction {
    if (!optionsOf(state.commands, words).some((one) => one.name === name && one.autocomplete)) {
      throw new Error(`/${words} suggests no ${name}`);
    }
    const [group, subcommand] = words.split(" ");
    const filled = Object.entries(act.options ?? {}).map(([other, text]) => ({
      type: 3,
      name: other,
      value: text,
    }));
    const options = [...filled, { type: 3, name, value, focused: true }];
    const nested = subcommand ? [{ type: 1, name: subcommand, options }] : options;
    return send(4, act, { data: { id: newId(), type: 1, name: group, options: nested } });
  }

  /** Picks an entry from the menu of a message that `author` wrote. */
  function useMenu(
    name: string,
    written: { author: Member; content?: string; files?: FakeFile[] },
    act: Act,
  ) {
    if (!state.commands.some((one) => one.type === 3 && one.name === name))
      throw new Error(`The menu has no "${name}"`);
    const { author, content = "", files = [] } = written;
    const id = newId();
    const attachments = files.map((file) => attach(file)?.attachment);
    const messages = { [id]: { id, author: { id: author.id, username: author.name }, content, attachments } };
    return send(2, act, { data: { id: newId(), type: 3, name, target_id: id, resolved: { messages } } });
  }

  function press(message: Message, label: string, act: Act): Interaction {
    const button = buttonsIn(message.components).find((one) => one.label === label);
    if (!button) throw new Error(`The message has no "${label}" button`);
    return send(
      3,
      act,
      {
        data: { component_type: 2, custom_id: button.custom_id },
        message: {
          id: message.id,
          channel_id: act.channelId ?? CHANNEL_ID,
          author: BOT_USER,
          flags: message.flags ?? 0,
          embeds: message.embeds,
          components: message.components,
        },
      },
      message,
    );
  }

  /** Fields that `act` leaves out keep what the form came with. */
  function submit({ modal }: Interaction, act: Act): Interaction {
    if (!modal) throw new Error("No form is open");
    const file = attach(act.file);
    const inputs = modal.components.flatMap((holder) => (holder.type === 18 ? [holder.component] : []));
    const components = inputs.map((input) => {
      const { type, custom_id } = input;
      const typed = act.options?.[custom_id];
      if (input.type === 4) {
        const value = typed ?? input.value ?? "";
        if (value.length > 4000) throw new Error(`The ${custom_id} box does not hold that much`);
        return { type: 18, component: { type, custom_id, value } };
      }
      const picked =
        input.type === 19 ? file?.id : (typed ?? input.options.find((one) => one.default)?.value);
      return { type: 18, component: { type, custom_id, values: picked ? [picked] : [] } };
    });
    return send(5, act, { data: { custom_id: modal.custom_id, components, resolved: file?.resolved } });
  }

  const repeat = (interaction: Interaction) => gateway.dispatch("INTERACTION_CREATE", interaction.payload);
  return { command, typeInto, useMenu, press, submit, repeat };
}
