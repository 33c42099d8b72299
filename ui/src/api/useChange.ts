import { useMutation, useQueryClient } from "@tanstack/react-query";

/** A request that changes something on the server. All that is on the screen is then read again, before `onDone`. */
export function useChange<Result, Input = void>(
  change: (input: Input) => Promise<Result>,
  onDone?: (result: Result, input: Input) => unknown,
) {
  const queries = useQueryClient();
  return useMutation({
    mutationFn: change,
    async onSuccess(result, input) {
      queries.invalidateQueries({ queryKey: ["live"] });
      await queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== "live" });
      await onDone?.(result, input);
    },
    // A conflict means that what is on the screen is out of date.
    onError: () => queries.invalidateQueries({ queryKey: ["version"] }),
  });
}
