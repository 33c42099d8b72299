import { useMutation } from "@tanstack/react-query";
import { useForm } from "react-hook-form";
import { answer, api, type Schema } from "../api/client";
import { ActionForm, Input } from "../forms/ActionForm";
import { t } from "../language/t";

export function SignInForm({ name = "", onDone }: { name?: string; onDone(session: Schema<"Session">): void }) {
  const { register, handleSubmit } = useForm({ defaultValues: { name, password: "" } });
  const signIn = useMutation({
    mutationFn: (body: Schema<"Login">) => answer(api.POST("/api/v1/session", { body })),
    onSuccess: onDone,
  });
  return (
    <ActionForm action={t("Sign in")} request={signIn} onSubmit={handleSubmit((login) => signIn.mutate(login))}>
      <Input label={t("Name")} autoComplete="username" autoFocus {...register("name")} />
      <Input label={t("Password")} type="password" autoComplete="current-password" {...register("password")} />
    </ActionForm>
  );
}
