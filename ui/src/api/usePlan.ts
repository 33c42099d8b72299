import { speakOf } from "../language/terms";
import { useVersion, type VersionId } from "./catalog";

/** The version that a page is about, in whose terms it then speaks. */
export function usePlan(id: VersionId | undefined) {
  const version = useVersion(id);
  speakOf(version.data?.definition);
  return version;
}
