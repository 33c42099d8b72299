import { useQuery } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { Loaded } from "../components/States";
import { counted, place } from "../format/words";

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
                {place(name)} <span className="note">{counted(rows, "row")}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </Loaded>
  );
}
