import { Card } from "../components/Layout";
import { Fields } from "../forms/Fields";
import { useForm } from "../forms/Form";
import { Tick } from "../forms/Tick";
import { PACKS } from "./options";

const SHIPPED = "seojk-5-2022";

/** The packs of checks that a product opts into. */
export function Packs() {
  const form = useForm();
  const packs = [form.get(["packs"]) ?? []].flat();
  const others = packs.filter((pack) => pack !== SHIPPED);
  const toggle = (on: boolean) =>
    form.set(["packs"], on ? [...others, SHIPPED] : others.length > 0 ? others : undefined);
  return (
    <Card title="Regulation">
      <Tick
        label="Check against the Indonesian rules for unit links (SEOJK 5/2022)"
        checked={packs.includes(SHIPPED)}
        onChange={toggle}
      />
      <Fields specs={[PACKS]} />
    </Card>
  );
}
