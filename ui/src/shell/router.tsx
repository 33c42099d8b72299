import { createBrowserRouter, Link } from "react-router";
import { AccountPage } from "../access/AccountPage";
import { UsersPage } from "../access/UsersPage";
import { AssumptionsPage } from "../assumptions/AssumptionsPage";
import { CalculatePage } from "../calculate/CalculatePage";
import { ComparePage } from "../compare/ComparePage";
import { Notice, Page } from "../components/Layout";
import { DesignerPage } from "../designer/DesignerPage";
import { ProductPage, SetHistoryPage } from "../history/HistoryPage";
import { InboxPage } from "../inbox/InboxPage";
import { t } from "../language/t";
import { LedgerPage } from "../ledger/LedgerPage";
import { DocumentsPage } from "../papers/DocumentsPage";
import { LetterheadPage } from "../papers/LetterheadPage";
import { PORTFOLIO_ROUTES } from "../portfolios/routes";
import { ProductsPage } from "../products/ProductsPage";
import { QUOTE_ROUTES } from "../quotes/routes";
import { ReviewPage } from "../review/ReviewPage";
import { CorrectionsPage } from "../runs/Corrections";
import { RunPage } from "../runs/RunPage";
import { RunsPage } from "../runs/RunsPage";
import { SetPage } from "../sets/SetPage";
import { Shell } from "./Shell";

function Lost({ title, advice }: { title: string; advice: string }) {
  return (
    <Page title={title}>
      <Notice tone="warn">
        <p>
          {advice} <Link to="/">{t("Go to the start")}</Link>.
        </p>
      </Notice>
    </Page>
  );
}

const BROKEN = t("Its address may be damaged. Stored work and unsaved drafts are safe.");

export const router = createBrowserRouter([
  {
    path: "/",
    element: <Shell />,
    children: [
      {
        errorElement: <Lost title={t("This page could not be shown")} advice={BROKEN} />,
        children: [
          { path: "products", element: <ProductsPage /> },
          { path: "inbox", element: <InboxPage /> },
          { path: "products/:code", element: <ProductPage /> },
          { path: "products/:code/versions/:version", element: <DesignerPage /> },
          { path: "calculate", element: <CalculatePage /> },
          { path: "products/:code/versions/:version/review", element: <ReviewPage /> },
          { path: "products/:code/versions/:version/documents", element: <DocumentsPage /> },
          { path: "letterhead", element: <LetterheadPage /> },
          { path: "compare", element: <ComparePage /> },
          { path: "assumptions", element: <AssumptionsPage /> },
          { path: "assumptions/sets/:code", element: <SetHistoryPage /> },
          { path: "assumptions/sets/:code/versions/:version", element: <SetPage /> },
          ...PORTFOLIO_ROUTES,
          ...QUOTE_ROUTES,
          { path: "runs", element: <RunsPage /> },
          { path: "corrections", element: <CorrectionsPage /> },
          { path: "runs/:id", element: <RunPage /> },
          { path: "ledger", element: <LedgerPage /> },
          { path: "users", element: <UsersPage /> },
          { path: "account", element: <AccountPage /> },
          { path: "*", element: <Lost title={t("No such page")} advice={t("Nothing is at this address.")} /> },
        ],
      },
    ],
  },
]);
