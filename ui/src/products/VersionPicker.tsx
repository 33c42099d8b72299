import { useProducts, type VersionId } from "../api/catalog";
import type { Schema } from "../api/client";
import { options } from "../forms/codecs";
import { Labelled } from "../forms/Fields";
import { parseVersionKey, versionKey } from "../shell/addresses";
import { placed, standingWord } from "./Status";

interface Props {
  label: string;
  value: VersionId | undefined;
  onChange(id: VersionId | undefined): void;
  blank?: string;
  offers?(version: Schema<"VersionSummary">): boolean;
}

export function VersionPicker({ label, value, onChange, blank, offers = () => true }: Props) {
  const versions = (useProducts().data ?? []).flatMap((product) => placed(product)).filter(offers);
  const codec = options(
    versions.map((each) => ({
      value: versionKey(each),
      label: `${each.code} v${each.version} · ${standingWord(each)}`,
    })),
  );
  return (
    <Labelled
      label={label}
      codec={codec}
      blank={blank}
      value={value && versionKey(value)}
      onChange={(key) => onChange(parseVersionKey(String(key)))}
      wide
    />
  );
}
