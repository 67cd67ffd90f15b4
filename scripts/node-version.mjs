// Runs before anything is installed, and on a Node that may be years too old: so no library, and no recent syntax.
import { readFileSync } from "node:fs";

/** For a range made of `^X.Y.0` and `>=X.Y.0`, joined by `||`. */
export function isInRange(version, range) {
  const [major, minor] = version.split(".").map(Number);
  return range.split("||").some((part) => {
    const [leastMajor, leastMinor] = part.match(/\d+/g).map(Number);
    return major === leastMajor ? minor >= leastMinor : major > leastMajor && part.includes(">=");
  });
}

export function requireSupportedNode() {
  const range = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).engines.node;
  if (isInRange(process.versions.node, range)) return;
  const needed = range
    .replace(/\^(\d+)\.(\d+)\.0/g, "$1.$2 or a later $1.x")
    .replace(/>=(\d+\.\d+)\.0/g, "$1 or later")
    .replace(/ \|\|/g, ", or");
  console.error(
    `gomory needs Node ${needed}. This is Node ${process.versions.node}. Upgrade it, and run the same command again.`,
  );
  process.exit(2);
}
