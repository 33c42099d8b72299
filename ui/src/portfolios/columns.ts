import { ownWords, words } from "../format/words";
import { listKind } from "./listKind";

/** Those that the server reads or adds. Any other has a user's heading, which is not translated. */
const FIELDS = [...listKind([]).meanings.map(({ value }) => value), "policyYear", "attainedAge", "calendarYear"];

/** A column of a list, as a label. A heading that is more than plain letters is the user's own, and stays as it is. */
export function columnLabel(column: string): string {
  if (FIELDS.includes(column)) {
    const [first = "", second] = column.split(".").map(words);
    return second ? `${first} ${second.toLowerCase()}` : first;
  }
  return /^[a-z][a-zA-Z.]*$/.test(column) ? ownWords(column.replace(".", " ")) : column;
}

/** Nearly every row has its own value in these, so they make no groups. */
export const UNGROUPED = [
  "id",
  "count",
  "fund",
  "dateOfBirth",
  "secondLife.dateOfBirth",
  "payor.dateOfBirth",
  "exitDate",
];
