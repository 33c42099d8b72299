import { answer, api, type Schema } from "./client";
import { useLive } from "./useLive";

/** The requests whose results the app can show. */
export type Request = Extract<Schema<"Request">, { type: keyof Results }>;
export type RequestOf<Type extends Request["type"]> = Extract<Request, { type: Type }>;

/** The result that each type of request gives, which OpenAPI has no way to say. */
export interface Results {
  pricing: Schema<"PricingResult">;
  reserve: Schema<"ReserveResult">;
  "profit-test": Schema<"ProfitResult">;
  "rate-card": Schema<"RateCardResult">;
  quote: Schema<"Quote">;
  "rate-book": Schema<"RateBook">;
  "cash-values": Schema<"CashValuesResult">;
  "asset-share": Schema<"AssetShareResult">;
  "model-comparison": Schema<"ModelComparisonResult">;
  calibration: Schema<"MortalityFit" | "ShortRateFit" | "ReturnsFit">;
  difference: Schema<"DifferenceResult">;
  comparison: Schema<"ComparisonResult">;
  "side-by-side": Schema<"SideBySideResult">;
  grid: Schema<"GridResult">;
  sensitivities: Schema<"SensitivitiesResult">;
  "goal-seek": Schema<"GoalSeekResult">;
  portfolio: Schema<"PortfolioResult">;
  experience: Schema<"ExperienceResult">;
  review: Schema<"ReviewResult">;
  impact: Schema<"Impact">;
  psak117: Schema<"Psak117Result">;
  "business-plan": Schema<"BusinessPlanResult">;
}

/** A request with its result, whether it was stored or not. */
export type Calculated<Type extends Request["type"] = Request["type"]> = {
  [Each in Type]: { type: Each; request: RequestOf<Each>; result: Results[Each] } & Partial<
    Pick<Schema<"Preview">, "warnings" | "codedWarnings"> & { revisions: Schema<"RunRevision">[] }
  >;
}[Type];

/** Calculates as the request changes, and stores nothing. */
export function usePreview<Asked extends Request>(request: Asked | undefined, pause = 0) {
  const preview = async (body: Request) =>
    (await answer(api.POST("/api/v1/previews", { body }))) as unknown as Calculated<Asked["type"]>;
  return useLive("preview", request, preview, pause);
}

export function storeRun(body: Request) {
  return answer(api.POST("/api/v1/runs", { body }));
}
