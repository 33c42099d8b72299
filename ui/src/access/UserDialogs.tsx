import { type UseFormRegisterReturn, useForm } from "react-hook-form";
import { answer, api, type Schema } from "../api/client";
import { useChange } from "../api/useChange";
import { Dialog } from "../components/Dialog";
import { Notice } from "../components/Layout";
import { Tabs } from "../components/Tabs";
import { words } from "../format/words";
import { ActionForm, Input } from "../forms/ActionForm";
import { ROLES, type Role } from "./session";
import { Tokens } from "./Tokens";

export type User = Required<Schema<"User">>;

const DUTIES: Record<Role, string> = {
  designer: "defines products and stores runs",
  approver: "approves, rejects and retires versions",
  auditor: "reads, replays and exports",
  admin: "manages users",
};

function Roles({ input }: { input: UseFormRegisterReturn }) {
  return (
    <fieldset className="field">
      <legend>Roles</legend>
      {ROLES.map((role) => (
        <label key={role} className="tick">
          <input type="checkbox" value={role} {...input} /> {words(role)} <span className="note">{DUTIES[role]}</span>
        </label>
      ))}
    </fieldset>
  );
}

export function NewUserDialog({ onClose }: { onClose(): void }) {
  const { register, handleSubmit } = useForm({ defaultValues: { name: "", password: "", roles: [] as string[] } });
  const create = useChange((body: Schema<"NewUser">) => answer(api.POST("/api/v1/users", { body })), onClose);
  return (
    <Dialog title="New user" onClose={onClose}>
      <ActionForm action="Create user" request={create} onSubmit={handleSubmit((user) => create.mutate(user))}>
        <Input label="Name" autoComplete="off" {...register("name")} />
        <Input label="First password" type="password" autoComplete="new-password" {...register("password")} />
        <Roles input={register("roles")} />
      </ActionForm>
    </Dialog>
  );
}

function Access({ user: { name, roles, disabled }, onDone }: { user: User; onDone(): void }) {
  const { register, handleSubmit } = useForm({ defaultValues: { roles, disabled } });
  const change = useChange(
    (body: Schema<"UserChange">) => api.PATCH("/api/v1/users/{name}", { params: { path: { name } }, body }),
    onDone,
  );
  return (
    <ActionForm action="Save" request={change} onSubmit={handleSubmit((access) => change.mutate(access))}>
      <Roles input={register("roles")} />
      <label className="tick">
        <input type="checkbox" {...register("disabled")} /> Disabled <span className="note">cannot sign in</span>
      </label>
    </ActionForm>
  );
}

function Reset({ name }: { name: string }) {
  const { register, handleSubmit } = useForm({ defaultValues: { password: "" } });
  const reset = useChange((body: Schema<"PasswordReset">) =>
    api.POST("/api/v1/users/{name}/password", { params: { path: { name } }, body }),
  );
  return (
    <ActionForm action="Reset password" request={reset} onSubmit={handleSubmit((password) => reset.mutate(password))}>
      <Input
        label="New password"
        type="password"
        autoComplete="new-password"
        hint="If this user later approves your work, auditors will see it flagged."
        {...register("password")}
      />
      {reset.isSuccess && <Notice tone="good">The password has been reset.</Notice>}
    </ActionForm>
  );
}

export function UserDialog({ user, onClose }: { user: User; onClose(): void }) {
  const tabs = [
    { id: "access", label: "Access", content: <Access user={user} onDone={onClose} /> },
    { id: "password", label: "Password", content: <Reset name={user.name} /> },
    { id: "tokens", label: "Tokens", content: <Tokens user={user.name} /> },
  ];
  return (
    <Dialog title={user.name} onClose={onClose}>
      <Tabs label="User" tabs={tabs} />
    </Dialog>
  );
}
