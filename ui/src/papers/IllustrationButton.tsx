import { useMutation } from "@tanstack/react-query";
import { answer, api, type Schema } from "../api/client";
import { saveFile } from "../api/download";
import { problemsOf } from "../api/problems";
import { Dialog } from "../components/Dialog";
import { useKept, useOpen } from "../components/kept";
import { ActionForm } from "../forms/ActionForm";
import { options, text } from "../forms/codecs";
import { Fields } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { t } from "../language/t";

type Options = Schema<"IllustrationOptions">;

/** A stored quote's number, or else a policy on some version. */
type Props = { quote: number } | { trial: Schema<"TrialIllustration"> };

export const LANGUAGE = field("language", t("Language"), options([{ value: "en", label: t("English") }]), {
  blank: t("Indonesian"),
});

const NAMES = [
  field("insured", t("Insured person's name"), text, { wide: true }),
  field("holder", t("Policyholder's name"), text, { wide: true }),
  field("agent", t("Agent's name"), text, { wide: true }),
];

function print(of: Props, chosen: Options): Promise<Blob> {
  return "quote" in of
    ? answer(
        api.POST("/api/v1/quotes/stored/{number}/illustration", {
          params: { path: { number: of.quote } },
          body: chosen,
          parseAs: "blob",
        }),
      )
    : answer(api.POST("/api/v1/illustrations", { body: { ...of.trial, ...chosen }, parseAs: "blob" }));
}

/** Asks for the language and the names, and saves the customer's PDF. */
export function IllustrationButton(of: Props) {
  const [isOpen, setOpen] = useOpen("illustrating");
  const [chosen, setChosen] = useKept<Options>("options of the illustration", {});
  const save = useMutation({
    mutationFn: () => print(of, chosen),
    onSuccess(pdf) {
      saveFile(pdf, "quote" in of ? `illustration-${of.quote}.pdf` : "illustration.pdf");
      setOpen(false);
    },
  });
  const change = (next: Options) => {
    setChosen(next);
    if (save.isError) {
      save.reset();
    }
  };
  const open = () => {
    save.reset();
    setOpen(true);
  };
  return (
    <>
      <button type="button" className={"quote" in of ? "primary no-print" : "no-print"} onClick={open}>
        {t("Illustration (PDF)…")}
      </button>
      {isOpen && (
        <Dialog title={t("The customer's illustration")} onClose={() => setOpen(false)}>
          <ActionForm action={t("Download")} onSubmit={() => save.mutate()} request={save}>
            <Form value={chosen} onChange={change} problems={problemsOf(save.error)} currency="">
              <Fields specs={[LANGUAGE, ...NAMES]} />
            </Form>
            <p className="note">
              {t("The names may be left out. They are printed, and not stored.")}
              {"trial" in of && ` ${t("With no stored quote, every page is marked as a draft or a specimen.")}`}
            </p>
          </ActionForm>
        </Dialog>
      )}
    </>
  );
}
