import { createContext } from "react";

/** One number of a result: its column or field, and its step. Year 0 has the headline figures. */
export interface Explained {
  name: string;
  year: number;
  month?: number;
}

/** Given by a stored run's page, where a click on a number explains it. */
export const ExplainContext = createContext<((number: Explained) => void) | undefined>(undefined);
