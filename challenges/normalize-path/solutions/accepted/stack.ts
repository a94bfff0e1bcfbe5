import { readFileSync } from "node:fs";

function tidy(path: string): string {
  const names: string[] = [];
  let ups = 0;
  for (const part of path.split("/").reverse()) {
    if (part === "" || part === ".") continue;
    if (part === "..") ups++;
    else if (ups > 0) ups--;
    else names.unshift(part);
  }
  if (path.startsWith("/")) return `/${names.join("/")}`;
  return [...Array<string>(ups).fill(".."), ...names].join("/") || ".";
}

const paths = readFileSync(0, "utf8").trim().split("\n").slice(1);
console.log(paths.map(tidy).join("\n"));
