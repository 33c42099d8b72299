import type { RequestOf } from "../api/calculations";
import { useProducts } from "../api/catalog";
import type { Schema } from "../api/client";
import { midSentence } from "../format/words";
import { options } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { t } from "../language/t";
import { placed, standingWord } from "../products/Status";

export type Versions = Pick<RequestOf<"portfolio">, "product" | "version" | "versions">;

interface Props {
  /** The products as the list's rows name them. */
  named: Schema<"ProductKey">[];
  /** Whether the list can hold policies that have been sold, and so have a version of their own. */
  hasSold: boolean;
  value: Versions;
  onChange(value: Versions): void;
}

const AT_ISSUE = t("In force at each issue");

/** For each product whose rows name no version, the one that values them. */
export function VersionChoices({ named, hasSold, value, onChange }: Props) {
  const products = (useProducts().data ?? []).map((each) => ({ code: each.code, versions: placed(each) }));
  const open = named.filter((key) => key.version === undefined).map((key) => key.product);
  const { product, version, versions = {} } = value;
  const chooseVersion = (code: string, chosen: number | undefined) => {
    const { [code]: _, ...others } = versions;
    onChange({ ...value, versions: chosen === undefined ? others : { ...others, [code]: chosen } });
  };
  // The version that is chosen with a product holds for the rows that name that product too.
  const chooseProduct = (key: string | undefined) => {
    const [code, number] = key?.split(" ") ?? [];
    const { [code ?? ""]: _, ...others } = versions;
    onChange({ product: code, version: number ? Number(number) : undefined, versions: others });
  };
  const anyProduct = products.flatMap(({ code, versions: all }) => [
    ...(hasSold ? [{ value: code, label: `${code} · ${midSentence(AT_ISSUE)}` }] : []),
    ...all.map((each) => ({
      value: `${code} ${each.version}`,
      label: `${code} v${each.version} · ${standingWord(each)}`,
    })),
  ]);
  return (
    <>
      {open.includes(undefined) && (
        <Labelled
          label={t("Product, for rows that name none")}
          codec={options(anyProduct)}
          blank={t("Choose one")}
          value={product && (version ? `${product} ${version}` : product)}
          onChange={(key) => chooseProduct(key as string | undefined)}
          wide
        />
      )}
      {products
        .filter(({ code }) => open.includes(code) && code !== product)
        .map(({ code, versions: all }) => (
          <Labelled
            key={code}
            label={t("Version of {code}", { code })}
            codec={options(
              all.map((each) => ({ value: each.version, label: `v${each.version} · ${standingWord(each)}` })),
            )}
            blank={hasSold ? AT_ISSUE : t("The latest")}
            value={Object.hasOwn(versions, code) ? versions[code] : undefined}
            onChange={(chosen) => chooseVersion(code, chosen as number | undefined)}
            wide
          />
        ))}
    </>
  );
}
