import type { Calculated } from "../api/calculations";
import { FitView } from "../assumptions/FitView";
import { BusinessPlanView } from "../company/BusinessPlanView";
import { MarginsView } from "../company/MarginsView";
import { Changes, ComparisonView } from "../compare/ComparisonView";
import { Curves } from "../compare/Curves";
import { HeatMap } from "../compare/HeatMap";
import { MeasuresTable } from "../compare/MeasuresTable";
import { Card } from "../components/Layout";
import { Empty } from "../components/States";
import { ReviewView } from "../experience/ReviewView";
import { StudyView } from "../experience/StudyView";
import { t } from "../language/t";
import { PortfolioView } from "../portfolios/PortfolioView";
import { QuoteView } from "../quotes/QuoteView";
import { RateBookView } from "../quotes/RateBookView";
import { AssetShareView } from "../results/AssetShareView";
import { CashValuesView } from "../results/CashValuesView";
import { GoalSeekView } from "../results/GoalSeekView";
import { ModelComparisonView } from "../results/ModelComparisonView";
import { PricingView } from "../results/PricingView";
import { ProfitView } from "../results/ProfitView";
import { Warnings } from "../results/Projection";
import { RateCardView } from "../results/RateCardView";
import { ReserveView } from "../results/ReserveView";
import { SensitivitiesView } from "../results/SensitivitiesView";
import { ImpactView } from "../sets/ImpactView";
import { Sources } from "../sets/Sources";

/** Any result, shown the same whether it was stored or only previewed. */
export function ResultView({ calculated }: { calculated: Calculated }) {
  const ofManyPolicies =
    calculated.type === "side-by-side" ||
    calculated.type === "grid" ||
    calculated.type === "sensitivities" ||
    calculated.type === "goal-seek" ||
    calculated.type === "rate-card";
  return (
    <div className="stack">
      <Warnings {...calculated} />
      {ofManyPolicies && <Warnings {...calculated.result} />}
      <Figures calculated={calculated} />
      <Sources of={calculated.result} />
    </div>
  );
}

function Figures({ calculated }: { calculated: Calculated }) {
  switch (calculated.type) {
    case "pricing":
      return <PricingView {...calculated} />;
    case "reserve":
      return <ReserveView {...calculated} />;
    case "profit-test":
      return <ProfitView {...calculated} />;
    case "rate-card":
      return <RateCardView {...calculated} />;
    case "cash-values":
      return <CashValuesView {...calculated} />;
    case "asset-share":
      return <AssetShareView {...calculated} />;
    case "quote":
      return (
        <Card>
          <QuoteView quote={calculated.result} />
        </Card>
      );
    case "rate-book":
      return <RateBookView {...calculated} />;
    case "model-comparison":
      return <ModelComparisonView {...calculated} />;
    case "sensitivities":
      return <SensitivitiesView {...calculated} />;
    case "goal-seek":
      return <GoalSeekView {...calculated} />;
    case "calibration":
      return <FitView {...calculated} />;
    case "comparison":
      return <ComparisonView {...calculated} />;
    case "impact":
      return <ImpactView {...calculated} />;
    case "experience":
      return <StudyView {...calculated} />;
    case "review":
      return <ReviewView {...calculated} />;
    case "portfolio":
      return <PortfolioView {...calculated} />;
    case "psak117":
      return <MarginsView {...calculated} />;
    case "business-plan":
      return <BusinessPlanView {...calculated} />;
    case "difference":
      return <Changes changes={calculated.result.changes} />;
    case "grid":
      return <HeatMap result={calculated.result} />;
    case "side-by-side":
      return (
        <div className="columns">
          <MeasuresTable result={calculated.result} />
          <Curves result={calculated.result} />
        </div>
      );
    default:
      return <Empty>{t("This kind of result has no screen. Its downloads hold it in full.")}</Empty>;
  }
}
