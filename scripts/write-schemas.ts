import { writeFileSync } from "node:fs";
import { jsonSchemas } from "../src/catalog/json-schemas.js";

for (const [name, text] of Object.entries(jsonSchemas())) writeFileSync(`schemas/${name}`, text);
