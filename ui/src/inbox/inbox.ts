import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useSession } from "../access/session";
import { answer, api, type Schema } from "../api/client";
import { recall } from "../components/state";

export type Item = Schema<"InboxItem">;

export function useInbox(limit?: number) {
  const { name, can } = useSession();
  return useQuery({
    queryKey: ["inbox", name, limit],
    queryFn: () => answer(api.GET("/api/v1/inbox", { params: { query: { limit } } })),
    enabled: can("designer", "approver"),
    placeholderData: keepPreviousData,
  });
}

/** Where this browser keeps the time of the newest news that a user has seen. */
export const seenKey = (name: string) => `inbox.${name}`;

export const lastSeen = (name: string) => recall<number>(seenKey(name)) ?? 0;

export const isNew = ({ at }: Item, seen: number) => Date.parse(at) > seen;
