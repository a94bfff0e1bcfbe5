import type { types } from "@slack/bolt";
import type { Field, Form } from "../../chat/view.js";
import { Refusal } from "../../game/refusal.js";
import { label } from "./fitting.js";
import type { ModalState } from "./reply-address.js";

const TITLE = 24;
const LABEL = 2000;
const INPUT = 3000;
const METADATA = 3000;
const CHOICES = 100;
const CHOICE_LABEL = 75;
const CHOICE_VALUE = 150;

type Place = Pick<ModalState, "communityId" | "channelId" | "response">;

/** Each input's block is named for the option that it fills. */
export function drawForm(form: Form, place: Place): types.ModalView {
  const { command, options } = form.invocation;
  const { communityId, channelId, response } = place;
  const state: ModalState = { command, options, communityId, channelId };
  const metadata = [{ ...state, response }, state]
    .map((candidate) => JSON.stringify(candidate))
    .find((text) => text.length <= METADATA);
  if (metadata === undefined) throw new Refusal("That command is too long for Slack to open its form.");
  return {
    type: "modal",
    callback_id: "form",
    title: label(form.title, TITLE),
    submit: label("Send", TITLE),
    close: label("Cancel", TITLE),
    private_metadata: metadata,
    blocks: form.fields.flatMap(drawField),
  };
}

function drawField(field: Field): types.InputBlock[] {
  const element = elementOf(field);
  if (element === undefined) return [];
  return [
    {
      type: "input",
      block_id: field.option,
      label: label(field.label, LABEL),
      ...(field.help ? { hint: label(field.help, LABEL) } : {}),
      optional: field.required !== true,
      element: { ...element, action_id: field.option },
    },
  ];
}

function elementOf(field: Field): types.InputBlock["element"] | undefined {
  switch (field.kind) {
    case "line":
      return textInput([field.value ?? ""], false);
    case "code":
      return textInput(field.values, true);
    case "file":
      return { type: "file_input", max_files: 1 };
    case "choice": {
      const options = field.choices
        .filter(({ value }) => value !== "" && value.length <= CHOICE_VALUE)
        .slice(0, CHOICES)
        .map((choice) => ({ text: label(choice.label, CHOICE_LABEL), value: choice.value }));
      if (options.length === 0) return undefined;
      const initial = options.find(({ value }) => value === field.value);
      return { type: "static_select", options, ...(initial ? { initial_option: initial } : {}) };
    }
  }
}

function textInput(values: string[], multiline: boolean): types.PlainTextInput {
  const initial = values.find((value) => value.length <= INPUT);
  return {
    type: "plain_text_input",
    multiline,
    max_length: INPUT,
    ...(initial ? { initial_value: initial } : {}),
  };
}
