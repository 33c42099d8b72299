import { Card } from "../components/Layout";
import { Fields } from "../forms/Fields";
import { useForm } from "../forms/Form";
import { Tick } from "../forms/Tick";
import { t } from "../language/t";
import { PACKS } from "./options";

const SHIPPED = [
  { pack: "seojk-5-2022", label: t("Check against the Indonesian rules for unit links (SEOJK 5/2022)") },
  { pack: "pojk-sharia", label: t("Check against the Indonesian rules for sharia plans (POJK 8/2024 and 27/2025)") },
];

/** The packs of checks that a product opts into. */
export function Packs() {
  const form = useForm();
  const packs = [form.get(["packs"]) ?? []].flat();
  const toggle = (pack: string, on: boolean) => {
    const others = packs.filter((chosen) => chosen !== pack);
    form.set(["packs"], on ? [...others, pack] : others.length > 0 ? others : undefined);
  };
  return (
    <Card title={t("Regulation")}>
      {SHIPPED.filter(({ pack }) => form.applies({ only: "unit-linked" }, packs.includes(pack))).map(
        ({ pack, label }) => (
          <Tick key={pack} label={label} checked={packs.includes(pack)} onChange={(on) => toggle(pack, on)} />
        ),
      )}
      <Fields specs={[PACKS]} />
    </Card>
  );
}
