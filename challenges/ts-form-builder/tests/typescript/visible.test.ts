import { assert, test, typeTest } from "whetstone";
import { FormBuilder } from "./solution.js";

const signUp = () => new FormBuilder<{ email: string; age: number }>().addField("email", "").addField("age", 30);

test("holds values and errors", () => {
  const form = signUp();
  form.updateField("email", "kit@", { error: "Not an address" });
  assert.equal(form.getError("email"), "Not an address");
  assert.deepEqual({ ...form.getValues() }, { email: "kit@", age: 30 });
});

typeTest("a wrong name or type does not compile", () => {
  const form = signUp();
  // @ts-expect-error
  form.setValue("age", "old");
  // @ts-expect-error
  form.getValue("name");
});
