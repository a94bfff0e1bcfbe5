import { assert, test } from "whetstone";
import { ConfigValidator } from "./solution.js";

interface App { apiKey: string; retries?: number; database: { port: number } }

test("getters give a snapshot", () => {
  const validator = new ConfigValidator<App>({ apiKey: "string", retries: "number?", database: { port: "number" } });
  const input = { apiKey: "k", database: { port: 5432 } };
  const config = validator.validate(input);
  input.database.port = 1;
  assert.equal(config.getApiKey(), "k");
  assert.equal(config.getRetries(), undefined);
  assert.equal(config.getDatabase().port, 5432);
});

test("the error names each bad property", () => {
  const validator = new ConfigValidator<App>({ apiKey: "string", retries: "number?", database: { port: "number" } });
  const { message } = assert.throws(() => validator.validate({ database: { port: "x" } }));
  for (const part of [/^Configuration validation failed/, /apiKey/, /database\.port/]) assert.match(message, part);
});
