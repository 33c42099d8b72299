import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { t } from "../language/t";
import { Loaded } from "./States";

interface Props<Item> {
  /** Names the list and its filter. */
  queryKey: unknown[];
  read(before: number | undefined): Promise<{ items?: Item[]; next?: number | null }>;
  children(items: Item[]): ReactNode;
}

/** A list that the server gives newest first, a page at a time. */
export function Paged<Item>({ queryKey, read, children }: Props<Item>) {
  const query = useInfiniteQuery({
    queryKey,
    queryFn: ({ pageParam }) => read(pageParam),
    initialPageParam: undefined as number | undefined,
    getNextPageParam: (page) => page.next,
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded of={{ data: query.data, error: query.error, busy: query.isFetching, isRefetchError: query.isError }}>
      {({ pages }) => (
        <>
          {children(pages.flatMap((page) => page.items ?? []))}
          {query.hasNextPage && (
            <div className="actions no-print">
              <button type="button" disabled={query.isFetching} onClick={() => query.fetchNextPage()}>
                {t("Show older")}
              </button>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
