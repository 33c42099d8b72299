// Run by Maven at packaging: builds the app if its sources have changed, and puts it among the server's resources.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const BUILT = "../target/ui";
const SERVED = "../target/classes/META-INF/resources";

function filesIn(path) {
  if (!statSync(path).isDirectory()) {
    return [path];
  }
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

function runIfChanged(command, inputs, stamp) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesIn)) {
    hash.update(file).update(readFileSync(file));
  }
  const digest = hash.digest("hex");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== digest) {
    execSync(command, { stdio: "inherit" });
    writeFileSync(stamp, digest);
  }
}

runIfChanged("npm ci --include=dev --prefer-offline --no-audit", ["package-lock.json"], "node_modules/.stamp");
const sources = ["package-lock.json", "index.html", "vite.config.ts", "src", "../src/main/resources/language"];
runIfChanged("npm run build", sources, `${BUILT}/.stamp`);
rmSync(SERVED, { recursive: true, force: true });
cpSync(BUILT, SERVED, { recursive: true, filter: (file) => !file.endsWith(".stamp") });
