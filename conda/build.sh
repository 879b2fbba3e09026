#!/usr/bin/env bash
# conda-build runs this in a copy of the source, and packages what it leaves in $PREFIX.
set -euo pipefail

mvn -B -q -Dmaven.test.skip=true "-Dbffs.buildDirectory=$PWD/conda-target" package
mkdir -p "$PREFIX/share/bffs" "$PREFIX/bin"
tar -xzf "conda-target/bffs-$PKG_VERSION.tar.gz" -C "$PREFIX/share/bffs" --strip-components=1
cp -R "$PREFIX/share/bffs/licenses" . # where meta.yaml's license_file looks
for launcher in "$PREFIX"/share/bffs/bin/*; do
  ln -s "../share/bffs/bin/${launcher##*/}" "$PREFIX/bin"
done
