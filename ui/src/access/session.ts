import { createContext, useContext } from "react";

export const ROLES = ["designer", "approver", "auditor", "admin"] as const;
export type Role = (typeof ROLES)[number];

interface Session {
  name: string;
  roles: string[];
  /** Whether the user holds any of the roles. */
  can(...roles: Role[]): boolean;
  signOut(): void;
}

export const SessionContext = createContext<Session>({ name: "", roles: [], can: () => false, signOut: () => {} });

export function useSession(): Session {
  return useContext(SessionContext);
}
