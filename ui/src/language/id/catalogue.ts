export { default as messages } from "./messages.json" with { type: "json" };
export { default as names } from "./names.json" with { type: "json" };
export { default as screens } from "./screens.json" with { type: "json" };
