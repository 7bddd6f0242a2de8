version: 1
parameters:
  - name: tag_ramp_duration
    about: The only ramp duration that a tag may state.
    unit: minutes
    source: {document: practices, section: "2.3.2"}
    value: 10

  - name: adjacent_providers
    about: The Transmission Providers next to PJM.
    basis: The points of section 1.1.4, with MISO, OVEC and the merchant facilities. The Practices give no list.
    confirmed: false
    value: [ALTE, ALTW, AMIL, CIN, CPLE, CPLW, DUK, HUDS, IPL, LGEE, LIND, MEC, MECS, MISO, NEPT, NIPS, NYIS, OVEC, TVA, WEC]

  - name: day_ahead_least_capacity
    about: The least capacity that a day-ahead bid's reservation must have throughout the bid.
    unit: MW
    source: {document: practices, section: "2.3.2"}
    value: 1

  - name: cts_shortest_bid
    about: The least time that a CTS bid may span.
    unit: minutes
    source: {document: practices, section: "2.3.2"}
    value: 15

  - name: cts_longest_bid
    about: The most time that a CTS bid may span.
    unit: hours
    source: {document: practices, section: "2.3.2"}
    value: 25

  - name: cts_most_pairs
    about: The most MW and price pairs in one interval of a CTS bid.
    source: {document: practices, section: "2.3.2"}
    value: 10

  - name: cts_lowest_price
    about: The lowest price in a CTS bid.
    unit: $/MWh
    source: {document: practices, section: "2.3.2"}
    value: 0.01
