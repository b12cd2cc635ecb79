#!/bin/sh
# Writes the site in dist/ as a zip, and the crate, to package/.
set -eu
cd "$(dirname "$0")/.."
[ -f dist/service-worker.js ] || { echo "package: there is no site in dist/; run make package" >&2; exit 1; }

version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)
site=retalho-site-$version
rm -rf package
mkdir package

cp -R dist "package/$site"
cp LICENSE-APACHE LICENSE-MIT "package/$site"
node scripts/notices.mjs >"package/$site/NOTICES.txt"
(cd package && zip -qr -9 -X "$site.zip" "$site" && rm -r "$site")

# Verifying would only build again what `make test` builds.
cargo package --quiet --locked --no-verify --allow-dirty --target-dir target
cp "target/package/retalho-$version.crate" package
ls -l package
