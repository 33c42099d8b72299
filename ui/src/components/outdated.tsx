import { type ComponentProps, createContext, type ReactNode, useContext } from "react";

const OutdatedContext = createContext(false);

/** Whether the result around it is of other inputs than those on the screen, so that nothing may be done with it. */
const useOutdated = () => useContext(OutdatedContext);

/** Marks what is shown of an answer that follows its inputs. Only such an answer says whether it is `busy`. */
export function ResultOf({ live, children }: { live: { busy?: boolean; error: Error | null }; children: ReactNode }) {
  const isOutdated = useOutdated() || (live.busy !== undefined && (live.busy || live.error !== null));
  return <OutdatedContext value={isOutdated}>{children}</OutdatedContext>;
}

/** A button that saves, uses or downloads the result around it. */
export function ResultButton({ disabled, ...button }: ComponentProps<"button">) {
  return <button type="button" {...button} disabled={useOutdated() || disabled} />;
}
