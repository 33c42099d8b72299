import type { Role } from "../access/session";
import { t } from "../language/t";

const READERS: Role[] = ["designer", "approver", "auditor"];

/** The parts of the app, in the order of the top bar, with the roles that may open each. */
export const SECTIONS: { path: string; label: string; roles: Role[] }[] = [
  { path: "/products", label: t("Products"), roles: READERS },
  { path: "/inbox", label: t("Inbox"), roles: ["designer", "approver"] },
  { path: "/calculate", label: t("Calculate"), roles: READERS },
  { path: "/compare", label: t("Compare"), roles: READERS },
  { path: "/portfolios", label: t("Portfolios"), roles: READERS },
  { path: "/assumptions", label: t("Assumptions"), roles: READERS },
  { path: "/reviews", label: t("Reviews"), roles: READERS },
  { path: "/quotes", label: t("Quote"), roles: [...READERS, "quoter"] },
  { path: "/runs", label: t("Runs"), roles: READERS },
  { path: "/ledger", label: t("Ledger"), roles: ["auditor", "admin"] },
  { path: "/users", label: t("Users"), roles: ["auditor", "admin"] },
  { path: "/letterhead", label: t("Letterhead"), roles: ["admin"] },
];
