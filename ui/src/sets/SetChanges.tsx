import type { VersionId } from "../api/catalog";
import { TableCard } from "../components/DataTable";
import { Loaded } from "../components/States";
import { exact } from "../format/numbers";
import { place, storedWords } from "../format/words";
import { t } from "../language/t";
import { type AssumptionSet, type SetVersion, useSetVersion } from "./sets";

function leaves(value: unknown, field: string): [string, string][] {
  return typeof value === "object" && value !== null && Object.keys(value).length > 0
    ? Object.entries(value).flatMap(([key, item]) => leaves(item, `${field}.${key}`))
    : [
        [
          field,
          typeof value === "number" ? exact(value) : typeof value === "object" ? t("None") : storedWords(field, value),
        ],
      ];
}

/** Each value under its part's name, so that a part which has only moved is the same. */
function valuesOf({ parts, attributes = [], lookups = [] }: AssumptionSet) {
  const owners = [
    ...parts.map(({ name, basis, ...rest }, index) => {
      const namesakes = parts.slice(0, index).filter((earlier) => earlier.name === name).length;
      return { owner: namesakes ? `${name} (${namesakes + 1})` : name, fields: { ...basis, ...rest } };
    }),
    ...attributes.map(({ name, ...fields }) => ({ owner: t("Attribute {name}", { name }), fields })),
    ...lookups.map(({ name, ...fields }) => ({ owner: t("Lookup {name}", { name }), fields })),
  ];
  return owners.flatMap(({ owner, fields }) =>
    leaves(fields, "").map(([field, text]) => ({ key: `${owner}\n${field}`, owner, field: place(field), text })),
  );
}

function withPins({ content, pins }: SetVersion) {
  const pinned = Object.entries({ ...pins.tables, ...pins.scenarioSets, ...pins.lookups });
  const owner = t("Pinned at submission");
  return [
    ...valuesOf(content),
    ...pinned.map(([code, number]) => ({ key: code, owner, field: code, text: `v${number}` })),
  ];
}

/** Every value that differs from an earlier version's. */
export function SetChanges({ earlier, version }: { earlier: VersionId; version: SetVersion }) {
  return (
    <Loaded of={useSetVersion(earlier)}>
      {(found) => {
        // A draft has pinned nothing yet.
        const before = version.status === "draft" ? valuesOf(found.content) : withPins(found);
        const after = withPins(version);
        const texts = (values: typeof before) => new Map(values.map(({ key, text }) => [key, text]));
        const [was, is] = [texts(before), texts(after)];
        return (
          <TableCard
            title={t("Changes from v{version}", { version: earlier.version })}
            empty={t("The two versions say the same.")}
            tall
            rows={[...after, ...before.filter(({ key }) => !is.has(key))].filter(
              ({ key }) => was.get(key) !== is.get(key),
            )}
            columns={[
              { label: t("Part"), value: ({ owner }) => owner },
              { label: t("Field"), value: ({ field }) => field },
              { label: t("In v{version}", { version: earlier.version }), value: ({ key }) => was.get(key) },
              { label: t("In v{version}", { version: version.version }), value: ({ key }) => is.get(key) },
            ]}
          />
        );
      }}
    </Loaded>
  );
}
