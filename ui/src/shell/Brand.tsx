import { t } from "../language/t";
import mark from "./mark.svg";

export function Brand() {
  return (
    <span className="brand">
      <img src={mark} alt="" width={22} height={22} />
      {t("Dwiguna")}
    </span>
  );
}
