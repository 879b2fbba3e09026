- doc: Two samples of different origin differ, whatever their names.
  job:
    groups:
      class: Collection
      collection_type: list
      elements:
        - class: File
          identifier: a; echo $(id) "quoted"
          path: ../test-data/a1.fasta
          filetype: fasta
        - class: File
          identifier: b's family.fasta
          path: ../test-data/b.fasta
          filetype: fasta
  outputs:
    results:
      asserts:
        - that: has_line_matching
          expression: a; echo \$\(id\) "quoted"\tb's family\t20\t20\t.*\tdiffer[a-z-]*\t.*
    answer:
      asserts:
        - that: has_text
          text: The answer
