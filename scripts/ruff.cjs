// Runs ruff's linter and its format check on the files given.
const { readFileSync } = require("node:fs");
const { Workspace, PositionEncoding } = require("@astral-sh/ruff-wasm-nodejs");

const settings = { "line-length": 120, lint: { select: ["E", "F", "W", "I", "B", "UP", "ANN", "SIM"] } };
const ruff = new Workspace(settings, PositionEncoding.Utf16);
for (const file of process.argv.slice(2)) {
  const text = readFileSync(file, "utf8");
  const problems = ruff.check(text).map((found) => `${found.start_location.row}: ${found.code} ${found.message}`);
  if (ruff.format(text) !== text) problems.push(" not formatted as ruff would");
  for (const problem of problems) console.error(`${file}:${problem}`);
  if (problems.length > 0) process.exitCode = 1;
}
