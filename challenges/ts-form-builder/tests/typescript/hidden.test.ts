import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { FormBuilder } from "./solution.js";

type Profile = { name: string; score: number; active: boolean; note: string | null };

const profile = () =>
  new FormBuilder<Profile>().addField("name", "a").addField("score", 1).addField("active", true).addField("note", "b");

// Null, 0, "" and false come back as they went in.
test("falsy values are kept", () => {
  const form = profile();
  form.setValue("name", "");
  form.updateField("score", 0);
  form.setValue("active", false);
  form.updateField("note", null);
  const values = [form.getValue("name"), form.getValue("score"), form.getValue("active"), form.getValue("note")];
  assert.deepEqual(values, ["", 0, false, null]);
});

// setValue changes the value and keeps the field's error.
test("setValue leaves the error", () => {
  const form = profile();
  form.updateField("name", "x", { error: "Too short" });
  form.setValue("name", "xy");
  assert.deepEqual([form.getValue("name"), form.getError("name")], ["xy", "Too short"]);
});

// updateField without an error clears the old one.
test("updateField clears the error", () => {
  const form = profile();
  form.updateField("name", "x", { error: "Too short" });
  form.updateField("name", "xyz");
  assert.equal(form.getError("name"), null);
});

// One form's fields do not show in another, where they read undefined.
test("forms are independent", () => {
  profile().updateField("name", "x", { error: "Too short" });
  const empty = new FormBuilder<Profile>();
  assert.deepEqual([empty.getValue("name"), empty.getError("name")], [undefined, null]);
});

// getValue, getError and getValues have the types that the statement gives.
typeTest("results are typed", () => {
  const form = profile();
  const [score, error, values] = [form.getValue("score"), form.getError("score"), form.getValues()] as const;
  type Cases = [
    Expect<Alike<typeof score, number>>,
    Expect<Alike<typeof error, string | null>>,
    Expect<Alike<typeof values, Profile>>,
  ];
});

// Null, 0, "" and false are first values like any other, in getValues too.
test("addField keeps falsy values", () => {
  const form = new FormBuilder<Profile>().addField("name", "").addField("score", 0).addField("active", false);
  form.addField("note", null);
  assert.deepEqual([form.getValue("name"), form.getValue("score"), form.getValue("active"), form.getValue("note")], ["", 0, false, null]);
  assert.deepEqual({ ...form.getValues() }, { name: "", score: 0, active: false, note: null });
});

// setValue and updateField each store every falsy value, and getValues shows it.
test("every setter keeps falsy values", () => {
  const [set, updated] = [profile(), profile()];
  const empty: Profile = { name: "", score: 0, active: false, note: null };
  set.setValue("name", "");
  set.setValue("score", 0);
  set.setValue("active", false);
  set.setValue("note", null);
  updated.updateField("name", "");
  updated.updateField("score", 0);
  updated.updateField("active", false);
  updated.updateField("note", null);
  assert.deepEqual([{ ...set.getValues() }, { ...updated.getValues() }], [empty, empty]);
});

// A field starts with no error, and only its own updateField changes that.
test("errors belong to one field", () => {
  const form = profile();
  assert.equal(form.getError("name"), null);
  form.updateField("name", "x", { error: "First" });
  form.updateField("name", "x", { error: "Second" });
  form.updateField("score", 2);
  assert.deepEqual([form.getError("name"), form.getError("score")], ["Second", null]);
});

// Options that hold no error clear the old one, even when the value stays.
test("empty options clear the error", () => {
  const form = profile();
  form.updateField("name", "x", { error: "Too short" });
  form.updateField("name", "x", {} as { error: string });
  assert.equal(form.getError("name") ?? null, null);
});

// Making or changing a second form leaves the first as it was.
test("forms keep their own values", () => {
  const first = profile();
  first.updateField("score", 5, { error: "Odd" });
  profile().updateField("score", 6);
  assert.deepEqual([first.getValue("score"), first.getError("score")], [5, "Odd"]);
});

// An unknown name compiles in no method, also after chaining.
typeTest("every method checks the name", () => {
  const form = profile();
  // @ts-expect-error
  form.addField("other", "a");
  // @ts-expect-error
  form.setValue("other", "a");
  // @ts-expect-error
  form.updateField("other", "a");
  // @ts-expect-error
  form.getError("other");
});

// A value must have its own field's type, not that of another field.
typeTest("every method checks the value", () => {
  const form = profile();
  // @ts-expect-error
  form.addField("score", "a");
  // @ts-expect-error
  form.setValue("name", null);
  // @ts-expect-error
  form.updateField("active", 1);
  // @ts-expect-error
  form.updateField("name", 1, { error: "a" });
});

// A field's type is exactly T[name], also for a union or an optional key.
typeTest("unions and optional keys are kept", () => {
  type Order = { size: "s" | "m"; tags?: string[] };
  const form = new FormBuilder<Order>().addField("size", "s").addField("tags", []);
  const [size, tags] = [form.getValue("size"), form.getValue("tags")] as const;
  type Cases = [
    Expect<Alike<typeof size, "s" | "m">>,
    Expect<Alike<typeof tags, string[] | undefined>>,
  ];
  // @ts-expect-error
  form.setValue("size", "xl");
});
