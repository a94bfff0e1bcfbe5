import type { Language } from "../../game/language.js";
import { go } from "./go/go.js";
import type { LanguageSupport } from "./language.js";
import { python } from "./python/python.js";
import { rust } from "./rust/rust.js";
import { typescript } from "./typescript/typescript.js";

export const SUPPORT: Record<Language, LanguageSupport> = { go, python, rust, typescript };
