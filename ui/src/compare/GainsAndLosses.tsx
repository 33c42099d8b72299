import { type RequestOf, usePreview } from "../api/calculations";
import type { Schema } from "../api/client";
import { problemsOf } from "../api/problems";
import { Card } from "../components/Layout";
import { ResultOf } from "../components/outdated";
import { Popover } from "../components/Popover";
import { Failure, Loading } from "../components/States";
import { useAddress } from "../components/state";
import { amount, choice, few, number } from "../forms/codecs";
import { Fields } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { t } from "../language/t";
import type { Policy } from "../policy/sample";
import { HeatMap } from "./HeatMap";

type By = Schema<"GridAxisBy">;
type Axes = Record<"rows" | "columns", Schema<"GridAxis">>;

const BY = choice<By>("age", "sumAssured", "premium", "term");

function usualAxis(by: By, policy: Policy): Schema<"GridAxis"> {
  if (by === "age" || by === "term") {
    return { by, values: by === "age" ? [20, 25, 30, 35, 40, 45, 50, 55, 60] : [5, 10, 15, 20] };
  }
  const around = typeof policy[by] === "number" ? policy[by] : 1e7;
  return { by, values: [0.4, 1, 2, 4].map((times) => Math.round(around * times)) };
}

/** The heat map of a comparison, on the axes in the address. Without a policy there is none. */
export function useHeatMap(request: Omit<RequestOf<"grid">, "rows" | "columns"> | undefined, pause: number) {
  const chosen = useAddress().json<Axes>("axes");
  const axes =
    request &&
    (chosen ?? {
      rows: usualAxis("age", request.policy),
      columns: usualAxis(request.policy.sumAssured === undefined ? "premium" : "sumAssured", request.policy),
    });
  const grid = usePreview(request && axes && { ...request, ...axes }, pause);
  return request && axes && { policy: request.policy, axes, grid };
}

/** That heat map, with the choice of its two sides. */
export function GainsAndLosses({ policy, axes, grid }: NonNullable<ReturnType<typeof useHeatMap>>) {
  const here = useAddress();
  const change = (next: Axes) => {
    const side = (name: keyof Axes) =>
      next[name].by === axes[name].by ? next[name] : usualAxis(next[name].by, policy);
    here.set({ axes: { rows: side("rows"), columns: side("columns") } });
  };
  const fields = (name: keyof Axes, label: string) => [
    field(`${name}.by`, label, BY),
    field(`${name}.values`, t("At"), few(["age", "term"].includes(axes[name].by) ? number : amount), { wide: true }),
  ];
  const trigger = (
    <button type="button" className="quiet">
      {t("Axes")}
    </button>
  );
  const chooser = (
    <Popover label={t("Axes of the heat map")} trigger={trigger}>
      <div className="policy-form">
        <Form
          schema="GridRequest"
          value={axes}
          onChange={change}
          problems={problemsOf(grid.error)}
          currency={grid.data?.result.currency ?? ""}
        >
          <Fields specs={[...fields("rows", t("Down the side")), ...fields("columns", t("Across the top"))]} />
        </Form>
      </div>
    </Popover>
  );
  if (!grid.data) {
    return (
      <Card title={t("Who gains and who loses")} actions={chooser}>
        {grid.error ? <Failure error={grid.error} /> : <Loading />}
      </Card>
    );
  }
  return (
    <ResultOf live={grid}>
      <HeatMap result={grid.data.result} actions={chooser} error={grid.error} busy={grid.busy} />
    </ResultOf>
  );
}
