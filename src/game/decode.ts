import { Refusal } from "./refusal.js";

/** What bytes 0x80 to 0x9f mean in Windows-1252. Some Node releases decode that encoding as Latin-1. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const CONTROLS = /(?![\t\n\v\f\r])\p{Cc}/gu;

/** The text of a file in whichever encoding an editor saved it, with "\n" line ends. */
export function decodeFile(bytes: Uint8Array, name: string): string {
  const text = decode(bytes);
  if (text === undefined || looksBinary(text)) {
    throw new Refusal(`${name} is a binary file, not plain text.`);
  }
  // A tool that adds a mark without looking leaves two.
  return text.replace(/^\ufeff+/, "").replace(/\r\r?\n|\r/g, "\n");
}

function decode(bytes: Uint8Array): string | undefined {
  const encoding = utf16Of(bytes) ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8") return undefined;
    return Buffer.from(bytes)
      .toString("latin1")
      .replace(/^ï»¿/, "")
      .replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  }
}

/** Without a byte-order mark, UTF-16 shows in source code as a zero beside nearly every character. */
function utf16Of(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const mostlyZero = (parity: number): boolean =>
    bytes.filter((byte, index) => index % 2 === parity && byte === 0).length > bytes.length / 3;
  if (mostlyZero(1)) return "utf-16le";
  return mostlyZero(0) ? "utf-16be" : undefined;
}

/** A stray control character, such as an escape in a string, does not make a file binary. */
function looksBinary(text: string): boolean {
  const controls = text.match(CONTROLS)?.length ?? 0;
  return text.includes("\0") || controls > Math.max(1, text.length / 20);
}
