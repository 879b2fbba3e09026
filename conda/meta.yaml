{% set version = "0.2.0" %}

package:
  name: bffs
  version: {{ version }}

# For Bioconda, give the url and sha256 of a published source archive instead.
source:
  path: ..

build:
  number: 0
  noarch: generic
  run_exports:
    - {{ pin_subpackage("bffs", max_pin="x.x") }}

requirements:
  build:
    - openjdk 17.*
    - maven
  run:
    - openjdk >=17
    - bash

test:
  commands:
    - bffs --version | grep -Fx 'bffs {{ version }}'
    - bffs-run "$PREFIX/share/bffs/examples/families" --permutations 99 -o out
    - test -s out/report.html

about:
  summary: Alignment-free test of whether two groups of sequences differ, and why
  license: MIT AND Apache-2.0 AND LGPL-2.1-only AND BSD-2-Clause AND BSD-3-Clause AND 0BSD AND Bitstream-Vera
  license_file:
    - LICENSE
    - licenses/

extra:
  identifiers:
    - doi:10.1214/08-AOAS218
