// Usage: node validate_sarif.mjs SCHEMA REPORT
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";

const require = createRequire(import.meta.resolve("../../../linter/editors/vscode/package.json"));
const Ajv = require("ajv-draft-04");
const validator = new Ajv({ unicodeRegExp: false, strict: false });
require("ajv-formats")(validator);

const read = (source) => JSON.parse(readFileSync(source, "utf8"));
if (!validator.validate(read(process.argv[2]), read(process.argv[3]))) {
  process.stdout.write(validator.errorsText());
  process.exitCode = 1;
}
