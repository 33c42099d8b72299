import { queryOptions, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { mayPass } from "./outages";

export interface Live<Data> {
  /** The latest answer, which stays while a newer input is being worked on or is refused. */
  data: Data | undefined;
  error: Error | null;
  /** Whether `data` or `error` is still of an earlier input. */
  busy: boolean;
  /** Whether `data` is of this input, and only asking again for it failed. */
  isRefetchError?: boolean;
}

/**
 * Keeps an answer up to date with an input that changes as someone types. One request is out at a time, and the next
 * carries the input of that moment: so a single edit waits for nothing, fast typing cannot flood the server, and a
 * stale answer has no way to overtake a newer one. Costly work also waits for a `pause` in the typing, in ms.
 *
 * Work that `givesWay` is abandoned as soon as its input changes. A small server gives each user one turn at a time, so
 * the next preview would otherwise wait for an answer that nobody wants.
 */
export function useLive<Input, Data>(
  name: string,
  input: Input | undefined,
  ask: (input: Input, signal: AbortSignal | null) => Promise<Data>,
  pause = 0,
  { givesWay = false } = {},
): Live<Data> {
  const wanted = JSON.stringify(input);
  const [asked, setAsked] = useState<string | undefined>(wanted);
  const queries = useQueryClient();
  const asking = (text: string | undefined) =>
    queryOptions({
      queryKey: ["live", name, text],
      queryFn: (context) => ask(JSON.parse(text ?? "null"), givesWay ? context.signal : null),
      staleTime: Number.POSITIVE_INFINITY,
      gcTime: 30_000,
    });
  const query = useQuery({ ...asking(asked), enabled: asked !== undefined });
  const [kept, setKept] = useState<{ data?: Data; error: Error | null }>({ error: null });
  if (!query.isFetching && (query.error !== kept.error || (query.data !== undefined && query.data !== kept.data))) {
    setKept({ data: query.data ?? kept.data, error: query.error });
  }
  if (givesWay && wanted !== asked && query.isFetching) {
    // A query that nothing observes any longer has its signal aborted.
    setAsked(undefined);
  }
  const due = wanted !== asked && !query.isFetching;
  if (due && pause === 0) {
    setAsked(wanted);
    // The query would set out only once the page is drawn. This way the server works meanwhile.
    if (wanted !== undefined && !queries.getQueryState(asking(wanted).queryKey)) {
      queries.prefetchQuery(asking(wanted));
    }
  }
  useEffect(() => {
    const timer = due ? setTimeout(() => setAsked(wanted), pause) : undefined;
    return () => clearTimeout(timer);
  }, [due, wanted, pause]);
  if (input === undefined) {
    return { data: undefined, error: null, busy: false };
  }
  const isRefetchError = wanted === asked && query.isRefetchError && mayPass(query.error);
  const isRetrying = query.isFetching && kept.error !== null && mayPass(kept.error);
  return {
    data: kept.data,
    error: isRetrying ? null : kept.error,
    busy: query.isFetching || wanted !== asked,
    isRefetchError,
  };
}
