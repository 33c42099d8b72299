import { useQuery } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { answer, api, type Schema } from "../api/client";
import { problemsOf, Refusal } from "../api/problems";
import { useChange } from "../api/useChange";
import { FileDrop } from "../components/FileDrop";
import { Card, Notice, Page } from "../components/Layout";
import { Failure, Loaded } from "../components/States";
import { remember, useShared } from "../components/state";
import { moment } from "../format/words";
import { paragraph, text } from "../forms/codecs";
import { Fields } from "../forms/Fields";
import { Form, field } from "../forms/Form";
import { t } from "../language/t";

type Letterhead = Schema<"Letterhead">;

const LARGEST_LOGO_KB = 300;
const WIDE = { wide: true };

const SENDER = [
  field("name", t("Insurer's name"), text, WIDE),
  field("contact", t("Address and contact"), paragraph, WIDE),
];

const WORDING = [
  field("introduction.id", t("Opening words, in Indonesian"), paragraph, WIDE),
  field("introduction.en", t("Opening words, in English"), paragraph, WIDE),
  field("notice.id", t("Closing notice, in Indonesian"), paragraph, WIDE),
  field("notice.en", t("Closing notice, in English"), paragraph, WIDE),
];

async function base64(file: File): Promise<string> {
  if (file.size > LARGEST_LOGO_KB * 1024 || !["image/png", "image/jpeg"].includes(file.type)) {
    throw new Error(
      t("{name} is not a PNG or JPEG picture of at most {size} kB.", { name: file.name, size: LARGEST_LOGO_KB }),
    );
  }
  return btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));
}

/** On a canvas, since the page's security policy allows no picture that the server did not send. */
function Logo({ file }: { file: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const draw = (picture?: ImageBitmap) => {
      if (canvas.current) {
        const { width, height } = canvas.current;
        const context = canvas.current.getContext("2d");
        context?.clearRect(0, 0, width, height);
        if (picture) {
          const scale = Math.min(width / picture.width, height / picture.height);
          context?.drawImage(picture, 0, 0, picture.width * scale, picture.height * scale);
        }
      }
    };
    // A file that is no picture shows nothing here, and is refused when it is saved.
    createImageBitmap(new Blob([Uint8Array.from(atob(file), (byte) => byte.charCodeAt(0))])).then(draw, () => draw());
  }, [file]);
  return <canvas ref={canvas} role="img" aria-label={t("The logo")} width={227} height={59} />;
}

interface Edit {
  from: number;
  letterhead: Letterhead;
}

const EDIT = "letterhead";
const setEdit = (edit: Edit | undefined) => remember(EDIT, edit);

function Editor({ stored: { revision, createdBy, createdAt, ...saved } }: { stored: Schema<"StoredLetterhead"> }) {
  // An edit remembers the revision that it began from, so that it cannot overwrite another admin's unseen.
  const edit = useShared<Edit>(EDIT).value;
  const [wrongFile, setWrongFile] = useState<Error>();
  const letterhead = edit?.letterhead ?? saved;
  const change = (next: Letterhead) => setEdit({ from: edit?.from ?? revision, letterhead: next });
  const save = useChange(
    (over: number) =>
      answer(api.PUT("/api/v1/letterhead", { params: { query: { revision: over } }, body: letterhead })),
    () => setEdit(undefined),
  );
  const isOvertaken = edit !== undefined && edit.from !== revision && !save.isPending;
  const takeLogo = (file: File) => {
    setWrongFile(undefined);
    base64(file).then((logo) => change({ ...letterhead, logo }), setWrongFile);
  };
  const discard = () => {
    setEdit(undefined);
    save.reset();
  };
  return (
    <Page
      title={t("Letterhead")}
      subtitle={
        createdAt
          ? t("Revision {revision}, by {createdBy}, {createdAt}", { revision, createdBy, createdAt: moment(createdAt) })
          : t("Not set yet")
      }
      actions={
        <>
          <button type="button" disabled={!edit || save.isPending} onClick={discard}>
            {t("Discard changes")}
          </button>
          <button
            type="button"
            className="primary"
            disabled={!edit || save.isPending}
            onClick={() => save.mutate(revision)}
          >
            {isOvertaken ? t("Save over theirs") : t("Save")}
          </button>
        </>
      }
    >
      {isOvertaken && (
        <Notice tone="warn">
          {t(
            "{createdBy} saved another letterhead after you began. Discard your changes to see it, or save yours over it.",
            { createdBy },
          )}
        </Notice>
      )}
      <Failure
        error={isOvertaken && save.error instanceof Refusal && save.error.status === 409 ? undefined : save.error}
      />
      <Form
        value={letterhead}
        onChange={change}
        problems={problemsOf(save.error)}
        currency=""
        readOnly={save.isPending}
      >
        <div className="columns">
          <Card title={t("The insurer")} note={t("Printed on each illustration and filing pack.")}>
            <Fields specs={SENDER} />
            {letterhead.logo && (
              <div className="actions">
                <Logo file={letterhead.logo} />
                <button type="button" onClick={() => change({ ...letterhead, logo: undefined })}>
                  {t("Remove the logo")}
                </button>
              </div>
            )}
            <FileDrop
              label={t("Logo")}
              hint={t("A PNG or JPEG picture of at most {size} kB", { size: LARGEST_LOGO_KB })}
              onFile={takeLogo}
            />
            <Failure error={wrongFile} />
          </Card>
          <Card
            title={t("Wording")}
            note={t("Printed as plain text, at the start and at the end of each illustration.")}
          >
            <Fields specs={WORDING} />
          </Card>
        </div>
      </Form>
    </Page>
  );
}

export function LetterheadPage() {
  // Under this key it is read again when a change is refused.
  const stored = useQuery({
    queryKey: ["version", "letterhead"],
    queryFn: () => answer(api.GET("/api/v1/letterhead")),
  });
  return <Loaded of={stored}>{(found) => <Editor stored={found} />}</Loaded>;
}
