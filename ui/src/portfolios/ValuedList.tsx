import { useQuery } from "@tanstack/react-query";
import type { Calculated } from "../api/calculations";
import { answer, api } from "../api/client";
import { day, moment } from "../format/words";
import { t } from "../language/t";

/** Which list of policies a run is of, and at what date. Other runs have nothing to say here. */
export function ValuedList({ type, request }: Calculated) {
  const id = "policyList" in request ? request.policyList : undefined;
  const date = "valuationDate" in request ? request.valuationDate : undefined;
  const { data: list } = useQuery({
    queryKey: ["policy-list", id],
    queryFn: () => answer(api.GET("/api/v1/policy-lists/{id}", { params: { path: { id: id ?? 0 } } })),
    enabled: id !== undefined,
  });
  const named = list
    ? t("{name} (policy list {id}, stored {when})", { name: list.name, id, when: moment(list.createdAt) })
    : id && t("Policy list {id}", { id });
  const dated = date ? t("Valued at {date}", { date: day(date) }) : type === "portfolio" && t("No valuation date");
  return [named, dated].filter(Boolean).join(" · ");
}
