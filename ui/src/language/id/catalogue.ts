// What the server says is among its own resources, because the documents that it prints say the same.
export { default as fields } from "../../../../src/main/resources/language/id/fields.json" with { type: "json" };
export { default as messages } from "../../../../src/main/resources/language/id/messages.json" with { type: "json" };
export { default as names } from "../../../../src/main/resources/language/id/names.json" with { type: "json" };
export { default as phrases } from "../../../../src/main/resources/language/id/phrases.json" with { type: "json" };
export { default as screens } from "./screens.json" with { type: "json" };
