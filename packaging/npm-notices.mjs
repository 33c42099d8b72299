// Prints the name, version and licence text of each npm package that the web app ships.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const { packages } = JSON.parse(readFileSync("ui/package-lock.json", "utf8"));

for (const [path, { dev, devOptional, version, license }] of Object.entries(packages)) {
  const folder = join("ui", path);
  if (path === "" || dev || devOptional || !existsSync(folder)) {
    continue;
  }
  console.log(`\n--- ${path.split("node_modules/").at(-1)} ${version} (${license}) ---\n`);
  for (const name of readdirSync(folder).filter((file) => /^(licen[cs]e|notice)(\.\w+)?$/i.test(file))) {
    console.log(readFileSync(join(folder, name), "utf8").trim());
  }
}
