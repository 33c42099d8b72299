import { Navigate, NavLink, Outlet, ScrollRestoration, useLocation } from "react-router";
import { useSession } from "../access/session";
import { Notice, Page } from "../components/Layout";
import { midSentence, words } from "../format/words";
import { InboxCount } from "../inbox/InboxPage";
import { LanguageSwitch } from "../language/LanguageSwitch";
import { t } from "../language/t";
import { Brand } from "./Brand";
import { SECTIONS } from "./sections";

export function Shell() {
  const session = useSession();
  const { pathname } = useLocation();
  const open = SECTIONS.filter((section) => session.can(...section.roles));
  const current = SECTIONS.find((section) => pathname.startsWith(section.path));
  const onlyQuotes = open.length === 1 && open[0]?.path === "/quotes";
  if (pathname === "/" || (onlyQuotes && current !== open[0] && pathname !== "/account")) {
    return <Navigate to={open[0]?.path ?? "/account"} replace />;
  }
  return (
    <>
      <header className="top-bar">
        <a href="#content" className="skip">
          {t("Skip to the content")}
        </a>
        <Brand />
        <nav aria-label={t("Main")}>
          {open.map(({ path, label }) => (
            <NavLink key={path} to={path}>
              {label}
              {path === "/inbox" && <InboxCount />}
            </NavLink>
          ))}
        </nav>
        <div className="actions">
          <LanguageSwitch />
          <NavLink to="/account" title={t("Your number format, password and tokens")}>
            {session.name}
          </NavLink>
          <button type="button" className="quiet" onClick={session.signOut}>
            {t("Sign out")}
          </button>
        </div>
      </header>
      <main id="content">
        {current && !open.includes(current) ? (
          <Page title={current.label}>
            <Notice>
              {t("This needs one of these roles: {roles}. An admin can give you one.", {
                roles: current.roles.map(words).map(midSentence).join(", "),
              })}
            </Notice>
          </Page>
        ) : (
          <Outlet />
        )}
      </main>
      <ScrollRestoration getKey={(location) => location.pathname} />
    </>
  );
}
