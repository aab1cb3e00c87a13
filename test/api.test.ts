// If a snapshot differs and nothing that worked is broken, `npm run update-api` rewrites it.
import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { publishedPackages } from "../scripts/workspace.js";
import { ENTRIES, exportsOf, isDocumented, nameOf, reachedFrom, signatureOf } from "./support/declarations";
import { bvn, node } from "./support/node";

test.each([...new Set(ENTRIES.map(({ owner }) => owner))])("@bvn/%s matches its snapshot", async (name) => {
  const entries = ENTRIES.filter(({ owner }) => owner === name);
  const sections = [];
  for (const entry of entries) {
    const loaded = await node(
      "--eval",
      `import("${pathToFileURL(entry.code)}").then((all) => console.log(...Object.keys(all)))`,
    );
    const values = loaded.trim().split(" ");
    const names = [...exportsOf(entry).keys()].sort().map((each) => (values.includes(each) ? each : `type ${each}`));
    sections.push([`# ${entry.specifier}`, ...names].join("\n"));
  }
  const declarations = [...new Set(entries.flatMap(reachedFrom))];
  declarations.sort((left, right) => nameOf(left).localeCompare(nameOf(right), "en"));
  sections.push("# Declarations", ...declarations.map(signatureOf));
  await expect(`${sections.join("\n\n")}\n`).toMatchFileSnapshot(`api/${name}.txt`);
});

/** The usage line of a help text, then each command, argument and flag with its choices and default. */
function syntaxIn(help: string) {
  const [listing] = help.replace(/\n {4,}(?=[^-\s]|- |--[\w-]+\S* \S)/g, " ").split("\nExamples:");
  const items = [...listing.matchAll(/^ {2}(\S.*?) {2,}(.*)$/gm)].map(([, term, description]) => {
    const [values] = /\((choices: .*|default: [^ ]+)\)$/.exec(description) ?? [""];
    return `  ${term} ${values}`.trimEnd();
  });
  return [help.split("\n")[0], ...items.sort()].join("\n");
}

test("the command matches its snapshot", async () => {
  const overview = syntaxIn(await bvn("--help"));
  const commands = overview.match(/(?<=^ {2})(?!help)\w+/gm);
  const details = await Promise.all(commands.map(async (command) => syntaxIn(await bvn(command, "--help"))));
  await expect(`${[overview, ...details].join("\n\n")}\n`).toMatchFileSnapshot("api/cli.txt");
});

test("every package that has a snapshot is still published", () => {
  const published = publishedPackages().map(({ name }) => `${name}.txt`);
  expect(published).toEqual(expect.arrayContaining(readdirSync(new URL("api", import.meta.url))));
});

test.each(ENTRIES)("every export of $specifier has a doc comment", (entry) => {
  const bare = [...exportsOf(entry)].filter(([, declarations]) => !declarations.every(isDocumented));
  expect(bare.map(([name]) => name)).toEqual([]);
});
