version: 1
parameters:
  - name: curtailment_relief
    about: >-
      Whether MW that PJM curtailed come off a line. REQUIRED: they do. ALLOWED: they do, but a full charge is lawful
      too (1.19, item 4). DOUBTFUL: they do not, since 1.19 rebates non-firm service only, but 1.12.6 can be read to
      say that they do. `resold` is true for a resale, and for a reservation with a resale in the period.
    source: {document: practices, section: "1.12.5"}
    keys: [line, ts_class, resold]
    rows:
      - [any, any, true, REQUIRED]
      - [ANCILLARY, any, false, ALLOWED]
      - [any, FIRM, false, DOUBTFUL]
      - [any, any, false, REQUIRED]

  - name: congestion_discount
    about: >-
      Whether congestion is set against a line, so that the customer pays only the higher of the two. It is REQUIRED for
      a Reseller's own reservation, ALLOWED for other holders (1.14 and 1.19, item 5), and never given on a resale.
    source: {document: practices, section: "1.12.6"}
    keys: [line, resold]
    rows:
      - [TRANSMISSION, true, REQUIRED]
      - [TRANSMISSION, false, ALLOWED]
      - [any, any, NONE]

  - name: ancillary_kinds
    about: The kinds of point-to-point reservation on which capacity-based ancillary charges are worked out.
    source: {document: practices, section: "1.12.5"}
    value: [ORIGINAL, RENEWAL, RESALE, TRANSFER, PERMANENT_REDIRECT]

  - name: congestion_free_subclasses
    about: The subclasses that are neither charged nor credited for congestion.
    source: {document: practices, section: "1.19"}
    value: [NPC, NON_DESIGNATED_NPC]

  - name: bill_rounding
    about: How far a total may be out for each line after the first that goes into it, as each is rounded on its own.
    unit: dollars
    basis: One line is compared to the cent.
    value: 0.01

functions:
  - name: bill_agrees
    about: Whether the total of so many lines lies between the least and the most that is due.
    arguments: [total, lines, lowest, highest]
    sql: total between lowest - bill_rounding * greatest(lines - 1, 0) and highest + bill_rounding * greatest(lines - 1, 0)

  - name: outlasts_month
    about: Whether a period runs on past the calendar month in which it starts.
    arguments: [start, stop]
    sql: date_trunc('month', start) + interval 1 month < stop

  - name: cut_could_explain
    about: >-
      Whether a curtailment could account for a short line. Not if the other side of its resale was billed in full, nor if a
      week or more of firm service that was not resold was billed nothing at all.
    arguments: [is_short, kind, relieved, total, owed, other_side, increment]
    sql: >-
      is_short and kind <> 'AFTER_THE_FACT' and coalesce(other_side < owed, coalesce(other_side, 0) = 0)
      and (relieved <> 'DOUBTFUL' or total <> 0 or increment = 'DAILY')
