import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { answer, api, connection, type Schema } from "../api/client";
import { Notice } from "../components/Layout";
import { t } from "../language/t";

const LABEL = t("Use your company account");
const CAME_FROM = "dwiguna.before-sign-in";

const hasFailed = () => new URLSearchParams(location.search).get("sign-in") === "failed";

/** The provider sends the browser back to the home page. True when this goes on to the page that was asked for. */
export function returnFromProvider(): boolean {
  const address = sessionStorage.getItem(CAME_FROM);
  sessionStorage.removeItem(CAME_FROM);
  const isElsewhere = address !== null && address !== location.href;
  if (isElsewhere) {
    location.replace(address);
  }
  return isElsewhere;
}

export function ProviderLink() {
  if (!connection.provider) {
    return null;
  }
  return (
    <div className="stack">
      {hasFailed() && (
        <Notice tone="bad">
          {t("Your company account did not sign you in. Try again; the server's log says why.")}
        </Notice>
      )}
      <div className="actions">
        {" "}
        <a
          className="button"
          href={connection.provider}
          onClick={() => hasFailed() || sessionStorage.setItem(CAME_FROM, location.href)}
        >
          {LABEL}
        </a>
      </div>
      <p className="muted">{t("Or use a Dwiguna password.")}</p>
    </div>
  );
}

/** Signs in again in another tab, so that this one keeps its work. Where a proxy signs users in, any page does. */
export function ProviderWindow({ onDone }: { onDone(session: Schema<"Session">): void }) {
  const { data } = useQuery({
    queryKey: ["renewed session"],
    queryFn: () => answer(api.GET("/api/v1/session")),
    refetchInterval: 2000,
    gcTime: 0,
  });
  useEffect(() => data && onDone(data), [data, onDone]);
  return (
    <div className="actions end">
      <span className="note">{t("It opens in a new tab. Come back here afterwards.")}</span>
      <a className="button" href={connection.provider || "/"} target="_blank" rel="noreferrer">
        {LABEL}
      </a>
    </div>
  );
}
