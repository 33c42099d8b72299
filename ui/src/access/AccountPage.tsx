import { useMutation } from "@tanstack/react-query";
import { useForm } from "react-hook-form";
import { answer, api, connection, type Schema } from "../api/client";
import { Card, Notice, Page } from "../components/Layout";
import { chooseLocale, chosenLocale, LOCALES } from "../format/locale";
import { midSentence, words } from "../format/words";
import { ActionForm, Input } from "../forms/ActionForm";
import { options } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { t } from "../language/t";
import { useSession } from "./session";
import { Tokens } from "./Tokens";

function Password() {
  const { register, handleSubmit, reset } = useForm({ defaultValues: { currentPassword: "", password: "" } });
  const change = useMutation({
    mutationFn: (body: Schema<"PasswordChange">) => answer(api.POST("/api/v1/session/password", { body })),
    onSuccess({ csrfToken = "" }) {
      connection.csrfToken = csrfToken;
      reset();
    },
  });
  return (
    <Card title={t("Password")}>
      <ActionForm action={t("Change password")} request={change} onSubmit={handleSubmit((both) => change.mutate(both))}>
        <Input
          label={t("Current password")}
          type="password"
          autoComplete="current-password"
          {...register("currentPassword")}
        />
        <Input label={t("New password")} type="password" autoComplete="new-password" {...register("password")} />
        {change.isSuccess && <Notice tone="good">{t("Changed. Your other sign-ins have ended.")}</Notice>}
      </ActionForm>
    </Card>
  );
}

export function AccountPage() {
  const { name, roles, hasAccount } = useSession();
  return (
    <Page
      title={name}
      subtitle={t("Roles: {roles}", { roles: roles.map(words).map(midSentence).join(", ") || t("none") })}
    >
      <div className="columns">
        <Card title={t("Numbers and dates")} note={t("For both reading and typing. It is kept in this browser.")}>
          <Labelled
            label={t("Format")}
            codec={options(LOCALES)}
            blank={t("As the language")}
            value={chosenLocale || undefined}
            onChange={(chosen) => chooseLocale(String(chosen ?? ""))}
          />
        </Card>
        {hasAccount ? (
          <Password />
        ) : (
          <Card title={t("Company account")}>
            <p>{t("Your password and your roles are set by your company's provider, not in Dwiguna.")}</p>
          </Card>
        )}
      </div>
      {hasAccount && <Tokens user={name} />}
    </Page>
  );
}
