version: 1
parameters:
  - name: slide_limit
    about: How far a schedule may lie before or after the hours that its reservation holds.
    unit: minutes
    source: {document: practices, section: "2.2.8"}
    value: 60

  - name: no_sliding_points
    about: >-
      How the names of the Neptune, Linden VFT and Hudson interfaces begin. A POR or POD that contains one of these may
      not slide. The Practices name the interfaces but not their OASIS codes.
    source: {document: practices, section: "2.2.8"}
    value: [NEPT, LIND, VFT, HUDS, HTP]

functions:
  - name: crosses_merchant_line
    about: Whether a POR or POD is on the Neptune, Linden VFT or Hudson interface. Its first argument is the time.
    arguments: [moment, receipt, delivery]
    sql: regexp_matches(nullif(concat(receipt, ' ', delivery), ' '), array_to_string(no_sliding_points, '|'))
