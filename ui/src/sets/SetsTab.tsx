import { Fragment } from "react";
import { Link, useNavigate } from "react-router";
import { useSession } from "../access/session";
import { answer, api } from "../api/client";
import { useChange } from "../api/useChange";
import { DataTable } from "../components/DataTable";
import { Dialog } from "../components/Dialog";
import { FileDrop } from "../components/FileDrop";
import { useKeptForm, useOpen } from "../components/kept";
import { Card } from "../components/Layout";
import { Failure, Loaded } from "../components/States";
import { ActionForm, Input } from "../forms/ActionForm";
import { helpAt } from "../forms/help";
import { t } from "../language/t";
import { placed, Standing, standingWord } from "../products/Status";
import { address } from "../shell/addresses";
import { useDocument } from "../uploads/useUpload";
import { type AssumptionSet, addSetVersion, createSet, setAddress, useSets } from "./sets";

function NewSetDialog({ taken, onClose }: { taken: string[]; onClose(): void }) {
  const navigate = useNavigate();
  const { register, handleSubmit } = useKeptForm<Record<"code" | "name" | "source" | "reason", string>>("new set");
  const read = useDocument("set", (file: File) =>
    answer(
      api.POST("/api/v1/definitions/validate-set", {
        body: file as unknown as AssumptionSet,
        headers: { "Content-Type": "application/yaml" },
      }),
    ),
  );
  const fromFile = read.data?.content;
  const isNext = fromFile !== undefined && taken.includes(fromFile.code);
  const create = useChange(isNext ? addSetVersion : createSet, (created) => navigate(setAddress(created)));
  const blank = handleSubmit(({ code, name, source, reason }) =>
    create.mutate({ code, name, parts: [{ name: t("Economy"), source, reason, basis: { interest: 0.05 } }] }),
  );
  return (
    <Dialog title={t("New assumption set")} onClose={onClose}>
      {fromFile ? (
        <ActionForm
          action={isNext ? t("Add as the next version of {code}", { code: fromFile.code }) : t("Create draft")}
          request={create}
          onSubmit={() => create.mutate(fromFile)}
        >
          <p>
            {fromFile.name} ({fromFile.code}): {fromFile.parts.map(({ name }) => name).join(", ")}.
          </p>
        </ActionForm>
      ) : (
        <ActionForm action={t("Create draft")} request={create} onSubmit={blank}>
          <p className="note">
            {t(
              "It starts with one part, which has interest of 5% for you to change. To start from a product's basis, choose “Lift into a set” on that product's Bases tab.",
            )}
          </p>
          <Input label={t("Code")} hint={helpAt("AssumptionSet", ["code"])} {...register("code")} />
          <Input label={t("Name")} {...register("name")} />
          <Input label={t("Source of its first part")} {...register("source")} />
          <Input label={t("Reason for it")} {...register("reason")} />
        </ActionForm>
      )}
      <FileDrop label={t("Or drop a set here")} hint={t("YAML or JSON")} onFile={read.choose} />
      <Failure error={read.error} />
    </Dialog>
  );
}

export function SetsTab() {
  const sets = useSets();
  const [creating, setCreating] = useOpen("creating a set");
  const actions = useSession().can("designer") && (
    <button type="button" className="primary" onClick={() => setCreating(true)}>
      {t("New set")}
    </button>
  );
  return (
    <Card
      title={t("Assumption sets")}
      actions={actions}
      note={t("A product's basis uses a set in place of its own copy.")}
    >
      <Loaded of={sets}>
        {(rows) => (
          <DataTable
            title={t("Assumption sets")}
            empty={t("There is no assumption set yet.")}
            rows={rows}
            columns={[
              {
                label: t("Set"),
                value: ({ name }) => name,
                render: ({ code, name, versions }) => (
                  <Link to={setAddress({ code, version: versions.length })}>{name}</Link>
                ),
              },
              { label: t("Code"), value: ({ code }) => code },
              { label: t("In force"), value: ({ inForce }) => (inForce ? `v${inForce}` : t("None")) },
              {
                label: t("Versions"),
                value: (set) => placed(set).map(standingWord).join(", "),
                render: (set) =>
                  placed(set).map((each) => (
                    <Fragment key={each.version}>
                      <Link to={setAddress(each)}>
                        <Standing {...each} prefix={`v${each.version} `} />
                      </Link>{" "}
                    </Fragment>
                  )),
              },
              {
                label: t("Used by"),
                value: ({ users }) => users.map(({ product }) => product).join(", "),
                render: ({ users }) =>
                  users.map(({ product, version, setVersion }, place) => (
                    <Fragment key={product}>
                      {place > 0 && ", "}
                      <Link to={address.design({ code: product, version })}>{product}</Link>
                      {setVersion && ` (${t("on v{version}", { version: setVersion })})`}
                    </Fragment>
                  )),
              },
            ]}
          />
        )}
      </Loaded>
      {creating && <NewSetDialog taken={sets.data?.map(({ code }) => code) ?? []} onClose={() => setCreating(false)} />}
    </Card>
  );
}
