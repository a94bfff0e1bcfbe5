import { assert, test, typeTest } from "whetstone";
import { defineConfig, type RequiredWhen } from "./solution.js";

interface Server { tls: boolean; cert?: string; limits?: { timeout: number } }

test("returns the same object", () => {
  const config = { tls: false, limits: { timeout: 5 } };
  assert.equal(defineConfig<Server>()(config), config);
});

typeTest("a typo in a variable does not compile", () => {
  defineConfig<Server>()({ tls: false, limits: { timeout: 5 } });
  const typo = { tls: false, limits: { timeout: 5, timout: 9 } };
  // @ts-expect-error
  defineConfig<Server>()(typo);
});

typeTest("tls needs a certificate", () => {
  type Safe = RequiredWhen<Server, "tls", true, "cert">;
  defineConfig<Safe>()({ tls: false });
  defineConfig<Safe>()({ tls: true, cert: "a.pem" });
  // @ts-expect-error
  defineConfig<Safe>()({ tls: true });
});
