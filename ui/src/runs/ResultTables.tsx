import { useQuery } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { Loaded } from "../components/States";
import { place } from "../format/words";
import { t } from "../language/t";

/** The tables of a run's result, as the server names them. */
export function ResultTables({ id, onChoose }: { id: number; onChoose(name: string): void }) {
  const tables = useQuery({
    queryKey: ["run", id, "tables"],
    queryFn: () => answer(api.GET("/api/v1/runs/{id}/tables", { params: { path: { id } } })),
  });
  return (
    <Loaded of={tables}>
      {({ items }) => (
        <ul className="items">
          {items.map(({ name, rows }) => (
            <li key={name}>
              <button type="button" className="entry" onClick={() => onChoose(name)}>
                {place(name)}{" "}
                <span className="note">{t("{count, plural, one {# row} other {# rows}}", { count: rows })}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </Loaded>
  );
}
