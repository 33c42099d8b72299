import { useMutation, useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useCallback, useEffect, useState } from "react";
import { answer, api, connection, type Schema } from "../api/client";
import { regained, useOutage } from "../api/outages";
import { Refusal } from "../api/problems";
import { Dialog } from "../components/Dialog";
import { forgetUnsent } from "../components/kept";
import { Failure, Loading } from "../components/States";
import { ActionForm } from "../forms/ActionForm";
import { LanguageChoice } from "../language/LanguageSwitch";
import { t } from "../language/t";
import { Brand } from "../shell/Brand";
import { ProviderLink, ProviderWindow, returnFromProvider } from "./Provider";
import { SignInForm } from "./SignInForm";
import { type Role, SessionContext } from "./session";

const isSignedOut = (error: Error) => error instanceof Refusal && error.status === 401;

/** Shows the app to a signed-in user. When the sign-in expires, the app stays as it is behind a new one. */
export function SignedIn({ children }: { children: ReactNode }) {
  const queries = useQueryClient();
  const [session, setSession] = useState<Schema<"Session"> | null>();
  const [expired, setExpired] = useState(false);
  const [failure, setFailure] = useState<Error>();
  const begin = useCallback((begun: Schema<"Session">) => {
    connection.name = begun.name ?? "";
    connection.csrfToken = begun.csrfToken ?? "";
    setSession(begun);
    setExpired(false);
    regained("signIn");
  }, []);
  const signOut = useMutation({
    mutationFn: () =>
      api.DELETE("/api/v1/session").catch((error: Error) => (isSignedOut(error) ? undefined : Promise.reject(error))),
    onSuccess: () => forgetUnsent().then(() => location.assign("/")),
  });
  const { isMended } = useOutage();
  const isUnknown = session === undefined || (session === null && failure !== undefined && isMended(failure));
  useEffect(() => {
    connection.onSignedOut = () => setExpired(true);
    if (!isUnknown) {
      return;
    }
    answer(api.GET("/api/v1/session")).then(
      (found) => returnFromProvider() || begin(found),
      (error: Error) => {
        setFailure(isSignedOut(error) ? undefined : error);
        setSession(null);
      },
    );
  }, [begin, isUnknown]);

  if (session === undefined) {
    return <Loading />;
  }
  if (session === null) {
    return (
      <main className="sign-in">
        <title>{`${t("Sign in")} · Dwiguna`}</title>
        <Brand />
        <div className="card">
          <h1>{t("Sign in")}</h1>
          <p className="muted">{t("Define, price, test and approve life insurance products.")}</p>
          <Failure error={failure} />
          <ProviderLink />
          <SignInForm onDone={begin} />
        </div>
        <LanguageChoice />
      </main>
    );
  }
  const { name = "", roles = [] } = session;
  const hasAccount = session.signedInBy !== "oidc";
  const resume = (renewed: Schema<"Session">) => {
    if (renewed.name !== name) {
      location.reload();
      return;
    }
    begin(renewed);
    queries.invalidateQueries();
  };
  const can = (...wanted: Role[]) => wanted.some((role) => roles.includes(role));
  return (
    <SessionContext value={{ name, roles, hasAccount, can, signOut: () => signOut.mutate() }}>
      {children}
      {signOut.error && (
        <Dialog title={t("You are still signed in")} onClose={signOut.reset}>
          <ActionForm action={t("Try to sign out again")} request={signOut} onSubmit={() => signOut.mutate()}>
            <p>{t("Until the server ends your sign-in, anyone at this browser can act as you.")}</p>
          </ActionForm>
        </Dialog>
      )}
      {expired && (
        <Dialog title={t("Your sign-in has expired")}>
          <p>{t("Sign in again to go on. Your work is as you left it.")}</p>
          {hasAccount ? <SignInForm name={name} onDone={resume} /> : <ProviderWindow onDone={resume} />}
        </Dialog>
      )}
    </SessionContext>
  );
}
