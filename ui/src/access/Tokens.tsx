import { useQuery } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { answer, api, type Schema } from "../api/client";
import { useChange } from "../api/useChange";
import { CopyButton } from "../components/CopyButton";
import { DataTable } from "../components/DataTable";
import { Dialog } from "../components/Dialog";
import { useKeptForm, useOpen } from "../components/kept";
import { Card, Notice } from "../components/Layout";
import { Failure, Loaded } from "../components/States";
import { moment } from "../format/words";
import { ActionForm, Input } from "../forms/ActionForm";
import { t } from "../language/t";
import { useSession } from "./session";

function NewTokenDialog({ onClose }: { onClose(): void }) {
  const { register, handleSubmit } = useKeptForm("new token", { defaultValues: { label: "", days: 90 } });
  const create = useChange((body: Schema<"NewToken">) => answer(api.POST("/api/v1/tokens", { body })));
  const secret = useRef<HTMLElement>(null);
  return (
    <Dialog title={t("New API token")} onClose={onClose}>
      {create.data ? (
        <Notice tone="good">
          {t("Copy it now. It is shown only this once.")}
          <code ref={secret}>{create.data.token}</code>
          <CopyButton of={secret} />
        </Notice>
      ) : (
        <ActionForm
          action={t("Create token")}
          request={create}
          onSubmit={handleSubmit((token) => create.mutate(token))}
        >
          <Input label={t("What it is for")} {...register("label")} />
          <Input
            label={t("Days until it expires")}
            type="number"
            min={1}
            {...register("days", { valueAsNumber: true })}
          />
        </ActionForm>
      )}
    </Dialog>
  );
}

function RevokeDialog({ token: { id = "", label }, onClose }: { token: Schema<"Token">; onClose(): void }) {
  const revoke = useChange(() => api.DELETE("/api/v1/tokens/{id}", { params: { path: { id } } }), onClose);
  return (
    <Dialog title={t("Revoke {label}?", { label })} onClose={onClose}>
      <p>{t("Any program that uses this token stops working at once. This cannot be undone.")}</p>
      <Failure error={revoke.error} />
      <div className="actions end">
        <button type="button" onClick={onClose}>
          {t("Keep it")}
        </button>
        <button type="button" className="danger" disabled={revoke.isPending} onClick={() => revoke.mutate()}>
          {t("Revoke the token")}
        </button>
      </div>
    </Dialog>
  );
}

/** One user's API tokens. Only their owner makes them; an admin can also revoke them. */
export function Tokens({ user }: { user: string }) {
  const isOwn = useSession().name === user;
  const [creating, setCreating] = useOpen("making a token");
  const tokens = useQuery({
    queryKey: ["tokens", user],
    queryFn: () => answer(api.GET("/api/v1/tokens", { params: { query: isOwn ? {} : { user } } })),
  });
  const [revoking, setRevoking] = useState<Schema<"Token">>();
  const create = isOwn && (
    <button type="button" onClick={() => setCreating(true)}>
      {t("New token")}
    </button>
  );
  const status = (token: Schema<"Token">) =>
    token.revokedAt ? (
      t("Revoked {revokedAt}", { revokedAt: moment(token.revokedAt) })
    ) : (
      <button
        type="button"
        className="danger"
        aria-label={t("Revoke {label}", { label: token.label })}
        onClick={() => setRevoking(token)}
      >
        {t("Revoke")}
      </button>
    );
  return (
    <Card title={t("API tokens")} actions={create} note={t("A token lets a program act with its owner's roles.")}>
      <Loaded of={tokens}>
        {({ items = [] }) => (
          <DataTable
            title={t("API tokens")}
            empty={t("No tokens.")}
            rows={items}
            columns={[
              { label: t("For"), value: (token) => token.label },
              { label: t("Created"), value: (token) => token.createdAt && moment(token.createdAt) },
              { label: t("Expires"), value: (token) => token.expiresAt && moment(token.expiresAt) },
              { label: "", value: () => "", render: status },
            ]}
          />
        )}
      </Loaded>
      {revoking && <RevokeDialog token={revoking} onClose={() => setRevoking(undefined)} />}
      {creating && <NewTokenDialog onClose={() => setCreating(false)} />}
    </Card>
  );
}
