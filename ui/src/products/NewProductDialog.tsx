import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useForm } from "react-hook-form";
import { useNavigate } from "react-router";
import { addVersion, type Definition, useProducts, useVersion, type VersionId } from "../api/catalog";
import { answer, api } from "../api/client";
import { useChange } from "../api/useChange";
import { Dialog } from "../components/Dialog";
import { FileDrop } from "../components/FileDrop";
import { Failure, Loaded } from "../components/States";
import { Tabs } from "../components/Tabs";
import { words } from "../format/words";
import { ActionForm, Input } from "../forms/ActionForm";
import { options } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { t } from "../language/t";
import { inheritSamplePolicy } from "../policy/sample";
import { address } from "../shell/addresses";
import { VersionPicker } from "./VersionPicker";

function Naming({ source, keepsCode }: { source: Definition; keepsCode?: boolean }) {
  const navigate = useNavigate();
  const { register, handleSubmit, watch } = useForm({
    values: { code: keepsCode ? source.code : "", name: keepsCode ? source.name : "" },
  });
  const code = watch("code");
  const exists = useProducts().data?.some((product) => product.code === code);
  const create = useChange(
    (body: Definition) => (exists ? addVersion(body) : answer(api.POST("/api/v1/products", { body }))),
    async (created) => {
      await inheritSamplePolicy(source.code, created.code);
      await navigate(address.design(created));
    },
  );
  return (
    <ActionForm
      action={exists ? t("Add as the next version of {code}", { code }) : t("Create draft")}
      request={create}
      onSubmit={handleSubmit((naming) => create.mutate({ ...source, ...naming }))}
    >
      <p className="note">{source.description}</p>
      <Input
        label={t("Code")}
        hint={t("Letters, digits and hyphens. It cannot be changed later.")}
        {...register("code")}
      />
      <Input label={t("Name")} {...register("name")} />
    </ActionForm>
  );
}

function FromTemplate() {
  const [chosen, setChosen] = useState<unknown>(0);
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

function FromCopy() {
  const [id, setId] = useState<VersionId>();
  const version = useVersion(id);
  return (
    <>
      <VersionPicker label={t("Version to copy")} value={id} onChange={setId} />
      {id && <Loaded of={version}>{({ definition }) => <Naming source={definition} />}</Loaded>}
    </>
  );
}

function FromFile() {
  const read = useMutation({
    mutationFn: (file: File) =>
      answer(
        api.POST("/api/v1/definitions/validate", {
          body: file as unknown as Definition,
          headers: { "Content-Type": "application/yaml" },
        }),
      ),
  });
  return (
    <>
      <FileDrop label={t("Drop a definition here")} hint={t("YAML or JSON")} onFile={read.mutate} />
      <Failure error={read.error} />
      {read.data && <Naming source={read.data.definition} keepsCode />}
    </>
  );
}

export function NewProductDialog({ onClose }: { onClose(): void }) {
  const tabs = [
    { id: "template", label: t("From a template"), content: <FromTemplate /> },
    { id: "copy", label: t("From a copy"), content: <FromCopy /> },
    { id: "file", label: t("From a YAML file"), content: <FromFile /> },
  ];
  return (
    <Dialog title={t("New product")} onClose={onClose}>
      <Tabs label={t("Start")} tabs={tabs} />
    </Dialog>
  );
}
