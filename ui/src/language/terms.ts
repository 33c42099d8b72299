import { type Language, language } from "./language";

/** What a sharia plan says in the place of each word, as its printed documents do. */
const SHARIA: Record<Language, Record<string, string>> = {
  en: {
    premium: "contribution",
    premiums: "contributions",
    "sum assured": "cover",
    "insured person": "participant",
    customer: "participant",
    customers: "participants",
    insurer: "operator",
    interest: "yield",
  },
  id: {
    premi: "kontribusi",
    preminya: "kontribusinya",
    "uang pertanggungan": "santunan asuransi",
    tertanggung: "peserta",
    nasabah: "peserta",
    penanggung: "pengelola",
    bunga: "imbal hasil",
  },
};

const WORD = Object.keys(SHARIA[language]).join("|");

/** A template's places, such as `{premium}`, are matched too, so that they are passed over. */
const WORD_OR_PLACE = new RegExp(`\\{\\w+[,}]|\\b(${WORD})\\b`, "gi");

/** A page says it as it renders, before its parts do. It is kept by address, so that the next page need not unsay it. */
let shariaAt: string | undefined;

/** Has this page speak in the terms of a plan. */
export function speakOf(plan: { sharia?: unknown } | undefined) {
  shariaAt = plan?.sharia ? location.pathname : undefined;
}

const ours = new Set<string>();

/** Our own words, before any user's are put into them, in the terms of the plan on screen. */
export function inTerms(template: string): string {
  ours.add(template);
  if (shariaAt === undefined || shariaAt !== location.pathname) {
    return template;
  }
  return template.replace(WORD_OR_PLACE, (found, word?: string) => {
    const own = SHARIA[language][word?.toLowerCase() ?? ""] ?? found;
    return /^[A-Z]/.test(found) ? own.charAt(0).toUpperCase() + own.slice(1) : own;
  });
}

/** The same for a label that was made as its module loaded. One that a user wrote stays as it is. */
export const relabelled = (label: string) => (ours.has(label) ? inTerms(label) : label);
