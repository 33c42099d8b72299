import { useEffect } from "react";
import { useProducts, type VersionId } from "../api/catalog";
import { usePlan } from "../api/usePlan";
import { Card, Page } from "../components/Layout";
import { Empty, Loaded } from "../components/States";
import { useAddress } from "../components/state";
import { t } from "../language/t";
import { VersionPicker } from "../products/VersionPicker";
import { parseVersionKey, versionKey } from "../shell/addresses";
import { Comparison } from "./Comparison";

const MOST_VERSIONS = 5;

function Pickers({ ids, onChange }: { ids: VersionId[]; onChange(ids: VersionId[]): void }) {
  const places = [...Array(Math.min(MOST_VERSIONS, ids.length + 1)).keys()];
  const labelOf = (place: number) => {
    if (place === 0 || place === Math.max(1, ids.length - 1)) {
      return place === 0 ? t("From") : t("To");
    }
    return place < ids.length ? t("Also shown") : t("Add a version");
  };
  return (
    <div className="toolbar">
      {places.map((place) => (
        <VersionPicker
          key={place}
          label={labelOf(place)}
          value={ids[place]}
          blank={place >= ids.length ? t("Choose…") : ids.length > 2 ? t("Leave out") : undefined}
          onChange={(id) => onChange(ids.toSpliced(place, 1, ...(id ? [id] : [])))}
        />
      ))}
    </div>
  );
}

export function ComparePage() {
  const here = useAddress();
  const products = useProducts();
  const ids = (here.text("versions")?.split(" ") ?? []).flatMap((key) => parseVersionKey(key) ?? []);
  const choose = (next: VersionId[]) => {
    const ofOtherProducts = next.at(-1)?.code !== ids.at(-1)?.code;
    const reset = ofOtherProducts && { sales: undefined, settings: undefined, axes: undefined };
    here.set({ versions: next.map(versionKey).join(" "), ...reset });
  };
  const usual = products.data?.find(({ versions }) => versions.length > 1)?.versions.slice(-2);
  useEffect(() => {
    if (ids.length === 0 && usual) {
      choose(usual);
    }
  });
  const last = usePlan(ids.length > 1 ? ids.at(-1) : undefined);
  const pickers = <Pickers ids={ids} onChange={choose} />;
  return (
    <Page
      title={
        last.data && ids.every(({ code }) => code === last.data.code)
          ? t("Compare: {name}", { name: last.data.name })
          : t("Compare")
      }
    >
      {last.data ? (
        <Comparison key={last.data.code} ids={ids} last={last.data}>
          {pickers}
        </Comparison>
      ) : (
        <>
          <Card>{pickers}</Card>
          <Loaded<unknown> of={ids.length > 1 ? last : products}>
            {() => <Empty>{t("Choose two versions, of one product or of two.")}</Empty>}
          </Loaded>
        </>
      )}
    </Page>
  );
}
