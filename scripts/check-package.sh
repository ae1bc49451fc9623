#!/usr/bin/env bash
# Packs a bare clone of the last commit, installs it outside the checkout and lints the samples with it.
set -euo pipefail
root="$(cd "$(dirname "$0")/.." && pwd)"
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

git init --quiet clone
git -C clone pull --quiet --depth 1 "$root" HEAD
(cd clone && npm pack --loglevel=error --prefer-offline --pack-destination "$scratch")
rm -rf clone
npm install --global --loglevel=error --prefix "$scratch/prefix" ./storylint-*.tgz
cp -r "$root/test-fixtures" samples

# Each sample has a mistyped name, so the command must name it and, with --werror, exit with 1.
for sample in lighthouse:Celar observatory:studdy; do
  status=0
  prefix/bin/storylint lint --werror "samples/${sample%:*}" >findings || status=$?
  if [ "$status" != 1 ] || ! grep "'${sample#*:}'" findings; then
    cat findings
    echo "The installed command did not find '${sample#*:}' (status $status)." >&2
    exit 1
  fi
done
