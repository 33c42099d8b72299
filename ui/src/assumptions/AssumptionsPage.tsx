import { Page } from "../components/Layout";
import { useAddress } from "../components/state";
import { Tabs } from "../components/Tabs";
import { t } from "../language/t";
import { SetsTab } from "../sets/SetsTab";
import { HistoryFitTab, LawFitTab } from "./FitTabs";
import { LookupsTab } from "./LookupsTab";
import { OtherFilesTab } from "./OtherFilesTab";
import { ScenarioSetsTab } from "./ScenarioSetsTab";
import { TablesTab } from "./TablesTab";

const TABS = [
  { id: "tables", label: t("Mortality tables"), content: <TablesTab /> },
  { id: "sets", label: t("Assumption sets"), content: <SetsTab /> },
  { id: "law", label: t("Fit a mortality law"), content: <LawFitTab /> },
  { id: "history", label: t("Fit returns or interest"), content: <HistoryFitTab /> },
  { id: "scenarios", label: t("Scenario sets"), content: <ScenarioSetsTab /> },
  { id: "lookups", label: t("Lookups"), content: <LookupsTab /> },
  { id: "files", label: t("Other files"), content: <OtherFilesTab /> },
];

export function AssumptionsPage() {
  const here = useAddress();
  return (
    <Page title={t("Assumptions")}>
      <Tabs label={t("Assumptions")} tabs={TABS} value={here.text("tab")} onChange={(tab) => here.set({ tab })} />
    </Page>
  );
}
