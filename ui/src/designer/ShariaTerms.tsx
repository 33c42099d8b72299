import { Card } from "../components/Layout";
import { Fields } from "../forms/Fields";
import { useForm } from "../forms/Form";
import { Tick } from "../forms/Tick";
import { t } from "../language/t";
import { SHARIA } from "./options";

const FUND_KEEPS_ALL = { surplus: { fund: 1, participants: 0, operator: 0 } };

/** Whether a unit link is a sharia plan, and how its tabarru' fund shares a surplus. */
export function ShariaTerms() {
  const form = useForm();
  const isSharia = form.get(["sharia"]) !== undefined;
  if (!isSharia && (form.readOnly || form.kind !== "unit-linked")) {
    return null;
  }
  return (
    <Card
      title={t("Sharia")}
      note={
        isSharia &&
        t("Give each allocation, charge and rider its share to tabarru'. What else the operator keeps is ujrah.")
      }
    >
      <Tick
        label={t("A tabarru' fund pays the claims")}
        checked={isSharia}
        onChange={(on) => form.set(["sharia"], on ? FUND_KEEPS_ALL : undefined)}
      />
      {isSharia && <Fields specs={SHARIA} />}
    </Card>
  );
}
