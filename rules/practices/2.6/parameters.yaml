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
