import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { RouterProvider } from "react-router/dom";
import { SignedIn } from "./access/SignedIn";
import { outages, rereadFailed } from "./api/outages";
import { CutOff } from "./components/States";
import { HelpTip } from "./forms/HelpTip";
import { language } from "./language/language";
import { router } from "./shell/router";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/components.css";
import "./styles/tables.css";
import "./styles/forms.css";
import "./styles/help.css";
import "./styles/work.css";
import "./styles/print.css";

document.documentElement.lang = language;

const queries = new QueryClient({
  defaultOptions: {
    // The server may be on this machine, so being offline is no reason to wait.
    queries: { retry: false, refetchOnWindowFocus: false, networkMode: "always" },
    mutations: { networkMode: "always" },
  },
});

outages.onReconnected = () => rereadFailed(queries);

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queries}>
      <SignedIn>
        <RouterProvider router={router} />
      </SignedIn>
      <CutOff />
      <HelpTip />
    </QueryClientProvider>
  </StrictMode>,
);
