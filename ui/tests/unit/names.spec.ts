import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { ROLES } from "../../src/access/session";

const read = (path: string) => readFileSync(join(import.meta.dirname, "../../..", path), "utf8");
const names: Record<string, string> = JSON.parse(read("src/main/resources/language/id/names.json"));

/** Every field and choice in a part of the OpenAPI document. */
function namesIn(part: unknown): string[] {
  if (typeof part !== "object" || part === null) {
    return [];
  }
  const { properties = {}, enum: choices } = part as { properties?: object; enum?: unknown };
  const own = [...Object.keys(properties), ...(Array.isArray(choices) ? choices.map(String) : [])];
  return [...own, ...Object.values(part).flatMap(namesIn)];
}

const ofApi = new Set([...namesIn(JSON.parse(read("target/openapi/openapi.json")).components), ...ROLES]);

test("every field and choice of the API has its Indonesian", () => {
  expect(ofApi).toContain("sumAssured");
  expect([...ofApi].filter((name) => !name.startsWith("coded") && !Object.hasOwn(names, name))).toEqual([]);
});

test("no Indonesian is kept for a name that the server has lost", () => {
  const source = readdirSync(join(import.meta.dirname, "../../../src/main/java"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".java"))
    .map((file) => read(`src/main/java/${file}`))
    .join("");
  const isInSource = (name: string) =>
    source.includes(`"${name}"`) || source.includes(`${name.toUpperCase().replaceAll("-", "_")}(`);
  expect(Object.keys(names).filter((name) => !ofApi.has(name) && !isInSource(name))).toEqual([]);
});
