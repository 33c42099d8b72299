import { useQueryClient } from "@tanstack/react-query";
import { type UseFormRegisterReturn, useForm } from "react-hook-form";
import { answer, api, type Schema } from "../api/client";
import { useChange } from "../api/useChange";
import { Dialog } from "../components/Dialog";
import { useKeptForm } from "../components/kept";
import { Notice } from "../components/Layout";
import { Tabs } from "../components/Tabs";
import { words } from "../format/words";
import { ActionForm, Input } from "../forms/ActionForm";
import { t } from "../language/t";
import { ROLES, type Role } from "./session";
import { Tokens } from "./Tokens";

export type User = Required<Schema<"User">>;

const DUTIES: Record<Role, string> = {
  designer: t("defines products and stores runs"),
  approver: t("approves, rejects and retires versions"),
  auditor: t("reads, replays and exports"),
  admin: t("manages users"),
  quoter: t("quotes the versions in force, and sees nothing else"),
};

function Roles({ input }: { input: UseFormRegisterReturn }) {
  return (
    <fieldset className="field">
      <legend>{t("Roles")}</legend>
      {ROLES.map((role) => (
        <label key={role} className="tick">
          <input type="checkbox" value={role} {...input} /> {words(role)} <span className="note">{DUTIES[role]}</span>
        </label>
      ))}
    </fieldset>
  );
}

export function NewUserDialog({ onClose }: { onClose(): void }) {
  const { register, handleSubmit } = useKeptForm("new user", {
    defaultValues: { name: "", password: "", roles: [] as string[] },
  });
  const create = useChange((body: Schema<"NewUser">) => answer(api.POST("/api/v1/users", { body })), onClose);
  return (
    <Dialog title={t("New user")} onClose={onClose}>
      <ActionForm action={t("Create user")} request={create} onSubmit={handleSubmit((user) => create.mutate(user))}>
        <Input label={t("Name")} autoComplete="off" {...register("name")} />
        <Input label={t("First password")} type="password" autoComplete="new-password" {...register("password")} />
        <Roles input={register("roles")} />
      </ActionForm>
    </Dialog>
  );
}

type Change = ReturnType<typeof useUserChange<Schema<"UserChange">>>;

/** A change of the user as shown. If someone else has changed it since, it is refused, and the user is read again. */
function useUserChange<Body>(
  { name, revision }: User,
  send: (params: { path: { name: string }; query: { revision: number } }, body: Body) => Promise<unknown>,
  onDone?: () => void,
) {
  const queries = useQueryClient();
  return useChange(
    (body: Body) =>
      send({ path: { name }, query: { revision } }, body).catch(async (error: Error) => {
        await queries.invalidateQueries({ queryKey: ["users"] });
        throw error;
      }),
    onDone,
  );
}

function Access({ user: { roles, disabled }, change }: { user: User; change: Change }) {
  const { register, handleSubmit } = useForm({ defaultValues: { roles, disabled } });
  return (
    <ActionForm action={t("Save")} request={change} onSubmit={handleSubmit((access) => change.mutate(access))}>
      <Roles input={register("roles")} />
      <label className="tick">
        <input type="checkbox" {...register("disabled")} /> {t("Disabled")}{" "}
        <span className="note">{t("cannot sign in, and loses every token for good")}</span>
      </label>
    </ActionForm>
  );
}

function Reset({ user }: { user: User }) {
  const { register, handleSubmit } = useForm({ defaultValues: { password: "" } });
  const reset = useUserChange(user, (params, body: Schema<"PasswordReset">) =>
    api.POST("/api/v1/users/{name}/password", { params, body }),
  );
  return (
    <ActionForm
      action={t("Reset password")}
      request={reset}
      onSubmit={handleSubmit((password) => reset.mutate(password))}
    >
      <Input
        label={t("New password")}
        type="password"
        autoComplete="new-password"
        hint={t(
          "It ends the user's sessions and tokens. If this user later approves your work, auditors will see it flagged.",
        )}
        {...register("password")}
      />
      {reset.isSuccess && <Notice tone="good">{t("The password has been reset.")}</Notice>}
    </ActionForm>
  );
}

export function UserDialog({ user, onClose }: { user: User; onClose(): void }) {
  const change = useUserChange(
    user,
    (params, body: Schema<"UserChange">) => api.PATCH("/api/v1/users/{name}", { params, body }),
    onClose,
  );
  const tabs = [
    // The form starts again from each revision, so it never sends old values under a new one.
    { id: "access", label: t("Access"), content: <Access key={user.revision} user={user} change={change} /> },
    { id: "password", label: t("Password"), content: <Reset user={user} /> },
    { id: "tokens", label: t("Tokens"), content: <Tokens user={user.name} /> },
  ];
  return (
    <Dialog title={user.name} onClose={onClose}>
      <Tabs label={t("User")} tabs={tabs} />
    </Dialog>
  );
}
