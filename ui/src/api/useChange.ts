import { useMutation, useQueryClient } from "@tanstack/react-query";
import { leavingDialog } from "../components/kept";
import { mayPass } from "./outages";

/** A request that changes something on the server. All that is on the screen is then read again, before `onDone`. */
export function useChange<Result, Input = void>(
  change: (input: Input) => Promise<Result>,
  onDone?: (result: Result, input: Input) => unknown,
) {
  const queries = useQueryClient();
  return useMutation({
    mutationFn: change,
    onMutate: leavingDialog,
    async onSuccess(result, input, leave) {
      queries.invalidateQueries({ queryKey: ["live"] });
      await queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== "live" });
      await onDone?.(result, input);
      leave();
    },
    // A conflict means that what is on the screen is out of date.
    onError: (error) => mayPass(error) || queries.invalidateQueries({ queryKey: ["version"] }),
  });
}
