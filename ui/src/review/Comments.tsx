import { useQuery } from "@tanstack/react-query";
import { useId } from "react";
import { useSession } from "../access/session";
import { familyOf, pathTo, type Stored } from "../api/catalog";
import { answer, api } from "../api/client";
import { useChange } from "../api/useChange";
import { useKept } from "../components/kept";
import { Card } from "../components/Layout";
import { Empty, Loaded } from "../components/States";
import { moment } from "../format/words";
import { ActionForm } from "../forms/ActionForm";
import { t } from "../language/t";

/** What has been said of a version since it was submitted. */
export function Comments({ version }: { version: Stored }) {
  const { can } = useSession();
  const id = useId();
  const route = `/api/v1/${familyOf(version)}/{code}/versions/{version}/comments` as const;
  const params = pathTo(version);
  const wasSubmitted = version.history.some(({ action }) => action === "submitted");
  const comments = useQuery({
    queryKey: ["comments", version.code, version.version],
    queryFn: async () => (await answer(api.GET(route, { params }))).items,
    enabled: wasSubmitted,
  });
  const [text = "", setText] = useKept<string>("comment");
  const send = useChange(
    () => answer(api.POST(route, { params, body: { text } })),
    () => setText(undefined),
  );
  if (!wasSubmitted) {
    return null;
  }
  return (
    <Card title={t("Comments")}>
      <Loaded of={comments}>
        {(items) =>
          items.length === 0 ? (
            <Empty>{t("No one has commented on this version.")}</Empty>
          ) : (
            <ul className="items">
              {items.map((comment) => (
                <li key={comment.id}>
                  <p className="note">
                    <strong>{comment.createdBy}</strong> · {moment(comment.createdAt)}
                  </p>
                  <p className="said">{comment.text}</p>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
      {can("designer", "approver") && (
        <div className="no-print">
          <ActionForm action={t("Add the comment")} request={send} onSubmit={() => send.mutate()}>
            <div className="field">
              <label htmlFor={id}>{t("Your comment")}</label>
              <textarea
                id={id}
                className="comment"
                required
                rows={2}
                aria-describedby={`${id}-hint`}
                readOnly={send.isPending}
                value={text}
                onChange={(event) => setText(event.target.value || undefined)}
              />
              <p className="note" id={`${id}-hint`}>
                {t("A comment goes into the ledger with your name, and cannot be changed.")}
              </p>
            </div>
          </ActionForm>
        </div>
      )}
    </Card>
  );
}
