#!/usr/bin/env bash
# Installs the package outside the checkout, from a tarball and from a git URL (the last commit), and uses it.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# Any attempt to compile native code fails.
export CC=false CXX=false

tarball=$(cd "$root" && npm pack --silent --pack-destination "$work")
for source in "$work/$tarball" "git+file://$root"; do
  project=$(mktemp -d "$work/project.XXXXXX")
  cd "$project"
  echo '{ "private": true, "type": "module" }' > package.json
  npm install --silent --no-audit --no-fund --prefer-offline "$source"
  command=node_modules/.bin/permutahedron

  "$command" verify --max-n 4 --runs 2 > /dev/null
  "$command" analyze node_modules/permutahedron/docs/examples/picnic.soc --exact --report page.html > /dev/null
  test -s page.html
  cp "$root/test/conformance/child.mjs" .
  "$command" check --max-n 4 -- node child.mjs good > /dev/null

  # At n = 10 the work goes to worker threads: first the library's, then the command's.
  cat > use.ts <<'CODE'
import { analyze, mallowsMixture, writePreflib, type Analysis } from 'permutahedron';
import { dimension } from 'permutahedron/exact';

const signal = mallowsMixture({ n: 10, ballots: 100, seed: 1 });
const { shapes }: Analysis = await analyze(signal, { threads: 2 });
if (shapes.length !== 42 || dimension(shapes[1].shape) !== 9n) throw new Error('wrong result');
console.log(writePreflib(signal));
CODE
  "$root/node_modules/.bin/tsc" --strict --module nodenext --target es2023 --skipLibCheck use.ts
  node use.js | "$command" analyze - --threads 2 > /dev/null
  echo "Installed and used from ${source##*/}"
done
