import { Link } from "react-router";
import type { Schema } from "../api/client";
import { TableCard } from "../components/DataTable";
import { words } from "../format/words";
import { t } from "../language/t";
import { address, versionName } from "../shell/addresses";
import { setAddress } from "./sets";

type Source = Schema<"AssumptionSource">;

const setOf = ({ set, setVersion }: Source) => ({ code: set, version: setVersion });

/** Where each assumption of a result or an explanation came from, if any came from a set. */
export function Sources({ of }: { of: object }) {
  const { assumptionSources: rows } = of as { assumptionSources?: Source[] };
  return (
    rows && (
      <TableCard
        title={t("Where the assumptions came from")}
        tall
        rows={rows}
        columns={[
          { label: t("Product"), value: ({ product }) => product },
          { label: t("Basis"), value: ({ basis }) => words(basis) },
          { label: t("Assumption"), value: ({ assumption }) => words(assumption) },
          {
            label: t("From"),
            value: (row) => (row.part ? `${versionName(setOf(row))}: ${row.part}` : t("The product itself")),
            render: (row) =>
              row.part ? (
                <Link to={setAddress(setOf(row))}>
                  {versionName(setOf(row))}: {row.part}
                </Link>
              ) : (
                t("The product itself")
              ),
          },
          {
            label: t("Source"),
            value: ({ source }) => source,
            render: ({ source, run }) => (run ? <Link to={address.run(run)}>{source}</Link> : source),
          },
          { label: t("Reason"), value: ({ reason }) => reason },
        ]}
      />
    )
  );
}
