version: 1
parameters:
  - name: curtailment_step
    about: The order of curtailment, by service and by whether the customer will pay congestion. Step n is section 2.6.n.
    source: {document: practices, section: "2.6"}
    keys: [service, congestion]
    across: [NPC, WPC]
    rows:
      - [SECONDARY, 1, 5]
      - [NON_FIRM, 2, 6]
      - [NETWORK, 3, 7]
      - [SPOT_IN, 4, 4]
      - [FIRM, 8, 8]

  - name: curtailment_bucket
    about: The NERC transmission bucket of each service. A lower bucket has a lower priority.
    source: {document: practices, section: "2.6"}
    keys: [service, increment]
    rows:
      - [SECONDARY, any, 1]
      - [[NETWORK, SPOT_IN], any, 6]
      - [FIRM, any, 7]
      - [NON_FIRM, HOURLY, 2]
      - [NON_FIRM, DAILY, 3]
      - [NON_FIRM, WEEKLY, 4]
      - [NON_FIRM, MONTHLY, 5]

  - name: curtailment_ranking
    about: >-
      What orders the tags within a step, each criterion settling the ties of those before it. BUCKET, PERIOD and
      KIND_OF_RATE are the tables curtailment_bucket, curtailment_period_rank and spot_in_rank. Four criteria at most.
    source: {document: practices, section: "2.6"}
    keys: [service]
    rows:
      - [SECONDARY, [LAST_TAG]]
      - [NON_FIRM, [BUCKET, PERIOD, LOWEST_PRICE, LAST_RESERVATION]]
      - [NETWORK, [LAST_TAG]]
      - [SPOT_IN, [KIND_OF_RATE, HIGHEST_RATE]]
      - [FIRM, [BLOCK]]

  - name: curtailment_period_rank
    about: Within an increment, on- and off-peak service is curtailed before all-day service. Lower goes first.
    source: {document: practices, section: "2.6.2"}
    keys: [ts_period]
    rows:
      - [[ON_PEAK, OFF_PEAK], 0]
      - [FULL_PERIOD, 1]

  - name: spot_in_rank
    about: SPOT_IN with a dispatch rate other than zero goes first, then with a rate of zero, and last must-take, which has none.
    source: {document: practices, section: "2.6.4"}
    keys: [rate_is_not_zero]
    rows:
      - [true, 1]
      - [false, 2]
      - [null, 3]

  - name: firm_block_limit
    about: The most that one block of firm exports may hold.
    unit: MW
    source: {document: practices, section: "2.6.10"}
    value: 400

  - name: pro_rata_rounding
    about: How far a cut may pass its exact share before it is reported.
    unit: MW
    basis: Tags carry whole MW, so a share has to be rounded.
    value: 1
