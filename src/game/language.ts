export const LANGUAGES = ["go", "python", "rust", "typescript"] as const;
export type Language = (typeof LANGUAGES)[number];

interface LanguageFacts {
  label: string;
  /** Without the dot. Also the tag under which chat clients highlight the language. */
  extension: string;
  aliases: readonly string[];
}

export const LANGUAGE_FACTS: Record<Language, LanguageFacts> = {
  go: { label: "Go", extension: "go", aliases: ["golang"] },
  python: { label: "Python", extension: "py", aliases: ["python3", "py3"] },
  rust: { label: "Rust", extension: "rs", aliases: [] },
  typescript: { label: "TypeScript", extension: "ts", aliases: ["mts", "cts"] },
};

/** The language that an option, a fence tag or a file extension names, in any case. */
export function parseLanguage(word: string): Language | undefined {
  const wanted = word.trim().toLowerCase();
  return LANGUAGES.find((language) => {
    const { extension, aliases } = LANGUAGE_FACTS[language];
    return [language, extension, ...aliases].includes(wanted);
  });
}

export function languageOfFile(name: string): Language | undefined {
  const extension = /\.([^./\\]+)$/.exec(name)?.[1];
  return extension === undefined ? undefined : parseLanguage(extension);
}
