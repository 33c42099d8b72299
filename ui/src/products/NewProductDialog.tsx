import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useNavigate } from "react-router";
import { addVersion, type Definition, useProducts, useVersion, type VersionId } from "../api/catalog";
import { answer, api } from "../api/client";
import { useChange } from "../api/useChange";
import { Dialog } from "../components/Dialog";
import { FileDrop } from "../components/FileDrop";
import { useKept, useKeptForm } from "../components/kept";
import { Notice } from "../components/Layout";
import { Failure, Loaded } from "../components/States";
import { Tabs } from "../components/Tabs";
import { words } from "../format/words";
import { ActionForm, Input } from "../forms/ActionForm";
import { choice, options } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { helpAt } from "../forms/help";
import { Tick } from "../forms/Tick";
import { t } from "../language/t";
import { inheritSamplePolicy, tryPolicy } from "../policy/sample";
import { address } from "../shell/addresses";
import { useDocument } from "../uploads/useUpload";
import { VersionPicker } from "./VersionPicker";

function Naming({ source, keepsCode }: { source: Definition; keepsCode?: boolean }) {
  const navigate = useNavigate();
  const { register, handleSubmit, watch } = useKeptForm(`naming ${keepsCode ? source.code : ""}`, {
    defaultValues: { code: keepsCode ? source.code : "", name: keepsCode ? source.name : "" },
  });
  const code = watch("code");
  const taken = useProducts().data?.find((product) => product.code.toLowerCase() === code.trim().toLowerCase());
  // Only a file that names the product may become its next version, and only when that is asked for.
  const mayAdd = keepsCode === true && taken?.code === source.code;
  const [isAsked, setAsked] = useState(false);
  const adds = mayAdd && isAsked;
  const create = useChange(
    (body: Definition) => (adds ? addVersion(body) : answer(api.POST("/api/v1/products", { body }))),
    async (created) => {
      await (source.code ? inheritSamplePolicy(source.code, created.code) : tryPolicy(created.code, undefined));
      await navigate(address.design(created));
    },
  );
  return (
    <ActionForm
      action={adds ? t("Add as the next version of {code}", { code }) : t("Create draft")}
      request={{ error: create.error, isPending: create.isPending || (taken !== undefined && !adds) }}
      onSubmit={handleSubmit((naming) => create.mutate({ ...source, ...naming }))}
    >
      <p className="note">{source.description}</p>
      <Input label={t("Code")} hint={helpAt("Definition", ["code"])} {...register("code")} />
      {taken && !create.isPending && (
        <Notice tone="warn">
          <p>
            {t("{code} is already the code of {name}. A new product needs another.", {
              code: taken.code,
              name: taken.name,
            })}
          </p>
          {mayAdd && (
            <Tick label={t("This file is a new version of that product")} checked={isAsked} onChange={setAsked} />
          )}
        </Notice>
      )}
      <Input label={t("Name")} {...register("name")} />
    </ActionForm>
  );
}

function FromTemplate() {
  const [chosen, setChosen] = useKept<unknown>("template", 0);
  const templates = useQuery({ queryKey: ["examples"], queryFn: () => answer(api.GET("/api/v1/examples")) });
  return (
    <Loaded of={templates}>
      {({ items }) => {
        const source = items[Number(chosen)];
        const codec = options(items.map(({ name, kind }, value) => ({ value, label: `${name} · ${words(kind)}` })));
        return (
          <>
            <Labelled label={t("Template")} codec={codec} value={chosen} onChange={setChosen} />
            {source && <Naming source={source} />}
          </>
        );
      }}
    </Loaded>
  );
}

/** The least that a definition can be. The designer's findings then say what it lacks. */
function FromNothing() {
  const [kind, setKind] = useKept<Definition["kind"]>("kind", "traditional");
  const source: Definition = { code: "", name: "", kind, currency: "IDR", term: { years: 10 } };
  return (
    <>
      <Labelled
        label={t("Kind")}
        codec={choice("traditional", "unit-linked")}
        value={kind}
        onChange={(chosen) => setKind(chosen as Definition["kind"])}
      />
      <p className="note">{t("It starts in rupiah, with a term of 10 years, no rows and no bases.")}</p>
      <Naming source={source} />
    </>
  );
}

function FromCopy() {
  const [id, setId] = useKept<VersionId>("version to copy");
  const version = useVersion(id);
  return (
    <>
      <VersionPicker label={t("Version to copy")} value={id} onChange={setId} />
      {id && <Loaded of={version}>{({ definition }) => <Naming source={definition} />}</Loaded>}
    </>
  );
}

function FromFile() {
  const read = useDocument("definition", (file: File) =>
    answer(
      api.POST("/api/v1/definitions/validate", {
        body: file as unknown as Definition,
        headers: { "Content-Type": "application/yaml" },
      }),
    ),
  );
  return (
    <>
      <FileDrop label={t("Drop a definition here")} hint={t("YAML or JSON")} onFile={read.choose} />
      <Failure error={read.error} />
      {read.data && <Naming key={read.data.definition.code} source={read.data.definition} keepsCode />}
    </>
  );
}

export function NewProductDialog({ onClose }: { onClose(): void }) {
  const tabs = [
    { id: "template", label: t("From a template"), content: <FromTemplate /> },
    { id: "copy", label: t("From a copy"), content: <FromCopy /> },
    { id: "file", label: t("From a YAML file"), content: <FromFile /> },
    { id: "blank", label: t("Blank page"), content: <FromNothing /> },
  ];
  return (
    <Dialog title={t("New product")} onClose={onClose}>
      <Tabs label={t("Start")} tabs={tabs} />
    </Dialog>
  );
}
