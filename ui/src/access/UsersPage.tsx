import { useQuery } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { DataTable } from "../components/DataTable";
import { useOpen } from "../components/kept";
import { Badge, Card, Page } from "../components/Layout";
import { Loaded } from "../components/States";
import type { Column } from "../components/table";
import { moment, words } from "../format/words";
import { t } from "../language/t";
import { useSession } from "./session";
import { NewUserDialog, type User, UserDialog } from "./UserDialogs";

const COLUMNS: Column<User>[] = [
  { label: t("Name"), value: (user) => user.name },
  { label: t("Roles"), value: (user) => user.roles.map(words).join(", ") },
  {
    label: t("Status"),
    value: (user) => String(user.disabled),
    render: ({ disabled }) => <Badge tone={disabled ? "bad" : "good"}>{disabled ? t("Disabled") : t("Active")}</Badge>,
  },
  {
    label: t("Created"),
    value: (user) => t("{createdAt}, by {createdBy}", { createdAt: moment(user.createdAt), createdBy: user.createdBy }),
  },
  { label: t("Password reset by"), value: (user) => user.resetBy.join(", ") || undefined },
];

export function UsersPage() {
  const isAdmin = useSession().can("admin");
  const [creating, setCreating] = useOpen("creating");
  const [openName, setOpenName] = useOpen<string>("managing");
  const users = useQuery({
    queryKey: ["users"],
    queryFn: async () => (await answer(api.GET("/api/v1/users"))).items as User[],
  });
  const manage: Column<User> = {
    label: "",
    value: () => "",
    render: (user) => (
      <div className="actions end no-print">
        <button
          type="button"
          aria-label={t("Manage {name}", { name: user.name })}
          onClick={() => setOpenName(user.name)}
        >
          {t("Manage")}
        </button>
      </div>
    ),
  };
  const create = isAdmin && (
    <button type="button" className="primary" onClick={() => setCreating(true)}>
      {t("New user")}
    </button>
  );
  const open = users.data?.find((user) => user.name === openName);
  return (
    <Page title={t("Users")} actions={create}>
      <Card>
        <Loaded of={users}>
          {(rows) => <DataTable title={t("Users")} rows={rows} columns={isAdmin ? [...COLUMNS, manage] : COLUMNS} />}
        </Loaded>
      </Card>
      {creating && <NewUserDialog onClose={() => setCreating(false)} />}
      {open && <UserDialog user={open} onClose={() => setOpenName(undefined)} />}
    </Page>
  );
}
