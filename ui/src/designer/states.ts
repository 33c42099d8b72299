import type { Definition } from "../api/catalog";

export function stateNames({ states = [] }: Definition): string[] {
  return [...new Set(states.map(({ name }) => name).filter(Boolean))];
}
