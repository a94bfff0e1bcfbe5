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
