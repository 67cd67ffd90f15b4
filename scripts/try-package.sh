#!/usr/bin/env bash
# Installs the package into empty folders, from `npm pack` and from the git repository's HEAD, and uses it as a user would.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

try() {
  echo "Trying the package from $1"
  mkdir "$scratch/$1" && cd "$scratch/$1"
  echo '{"private": true, "type": "module"}' >package.json
  npm install --prefer-offline --no-audit --no-fund --loglevel=error "$2" vitest@4 @types/node@20

  npx gomory verify --runs 100 --seed 1 | tail -n 2
  npx gomory corpus list --tag report | tail -n 1
  npx gomory corpus export --tag example --format lp --out models
  npx gomory solve models/example-three-cuts.lp --report run.html

  if find node_modules/gomory/ -type f -not -path '*/gomory/node_modules/*' | grep -E '\.(test|testkit)\.|/bench/|[^d]\.ts$'; then
    echo "The package ships the files above, which it does not need." >&2
    exit 1
  fi

  cat >use.ts <<'TS'
import { type Answer, solve } from "gomory";
import { caseModel, readCorpus } from "gomory/corpus";
import type * as matchers from "gomory/vitest";

export type Matchers = typeof matchers;
const [first] = await readCorpus();
const answer: Answer = solve(caseModel(first));
if (answer.status !== first.status) throw new Error(`${first.id} is ${answer.status}`);
// @ts-expect-error: the types are real, not `any`
solve satisfies number;
TS
  "$root/node_modules/.bin/tsc" --strict --module nodenext --target es2023 --types node use.ts
  echo 'import * as helpers from "gomory/vitest"; import { expect, test } from "vitest";
    test("imports", () => expect(Object.keys(helpers).length).toBeGreaterThan(0));' >use.test.js
  NO_COLOR=1 npx vitest run use.test.js >vitest.log || { cat vitest.log && exit 1; }

  # The reference and the corpus work without glpk.js, so they do not load it.
  rm -r node_modules/glpk.js
  node use.js
}

cd "$root"
try pack "$scratch/$(npm pack --silent --pack-destination "$scratch")"
try git "git+file://$root#$(git -C "$root" rev-parse HEAD)"
