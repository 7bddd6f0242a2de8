version: 1
parameters:
  - name: reserve_penalty_factor
    about: >-
      The first step of a reserve demand curve: what each MW short of the minimum requirement costs. The services are
      synchronized (SR), primary (PR) and 30-minute (30MIN) reserve. A service that has no requirement yet has 0.
    unit: $/MWh
    basis: >-
      Second-hand, from Manual 11. Section 2.5.1 names the Reserve Penalty Factors but gives no figure. The alternative
      is the lowest factor that PJM is recalled to have used, so a price under even that is a violation.
    confirmed: false
    keys: [service]
    values:
      - rows: [[[SR, PR], 850], [30MIN, 0]]
        alternatives: [[[[SR, PR], 250]]]
      - from: 2022-10-01
        rows: [[[SR, PR, 30MIN], 850]]
        alternatives: [[[[SR, PR, 30MIN], 250]]]

  - name: reserve_extension_factor
    about: The second step of a reserve demand curve, which prices the MW just beyond the minimum requirement.
    unit: $/MWh
    basis: Second-hand, from Manual 11.
    confirmed: false
    value: 300
    alternatives: [250]

  - name: reserve_extension_mw
    about: The width of that second step.
    unit: MW
    basis: Second-hand, from Manual 11.
    confirmed: false
    value: 190
    alternatives: [0]

  - name: reserve_price_cap
    about: The most that a reserve clearing price is after the cap.
    unit: $/MWh
    basis: Recalled from Manual 11. The alternative is the lowest Reserve Penalty Factor that PJM is recalled to have used.
    confirmed: false
    keys: [service]
    values:
      - rows: [[SR, 1700], [any, 850]]
        alternatives: [[[any, 250]]]
      - from: 2022-10-01
        rows: [[SR, 1700], [PR, 1275], [any, 850]]
        alternatives: [[[any, 250]]]

  - name: highest_energy_offer
    about: The highest offer that may set an energy price. Only a penalty factor takes the price above it.
    unit: $/MWh
    basis: Recalled from the offer cap for cost-based offers. It is a threshold for a review, which users may change.
    value: 2000

  - name: lingering_energy_price
    about: Soon after a shortage or an action, an energy price this high is taken to carry a Reserve Penalty Factor.
    unit: $/MWh
    basis: Our own threshold for a review, set at the factor. Users may change it.
    value: 850

  - name: ample_reserve_mw
    about: With more than this to spare on every requirement, reserves cannot explain an energy price.
    unit: MW
    basis: Our own threshold for a review, set at the width of the demand curve's second step. Users may change it.
    value: 190

  - name: shortage_aftermath
    about: For how long after a shortage or an action that price is suspect.
    type: span
    basis: Our own threshold for a review, which users may change.
    value: 1 hour after

  - name: reserve_mw_rounding
    about: A shortfall of up to this much is taken for rounding.
    unit: MW
    basis: Our own allowance. The posted totals are sums of rounded assignments.
    value: 1

  - name: reserve_area
    about: The Reserve Zone (PJM_RTO) or Sub-zone (MAD or BPD) that a feed's area, or a posting's region, stands for.
    basis: The spellings of public client code. Any other region is a part of PJM that is no Reserve Zone or Sub-zone.
    keys: [area_name]
    rows:
      - [[PJM_RTO, RTO, PJM, PJM_RTO_RESERVE_ZONE], PJM_RTO]
      - [[MAD, MID_ATLANTIC/DOMINION, MID_ATLANTIC_DOMINION, MID_ATLANTIC/DOMINION_RESERVE_SUBZONE], MAD]
      - [[BPD, BALTIMORE/PEPCO/DOMINION, BALTIMORE_PEPCO_DOMINION], BPD]

  - name: reserve_subzone_regions
    about: A posting that names all these regions is for the Reserve Sub-zone.
    basis: The Sub-zone is named after the Mid-Atlantic and Dominion regions.
    value: [MIDATL, DOM]

  - name: second_subzone_regions
    about: A posting that names all these regions is for the second Reserve Sub-zone.
    basis: That Sub-zone is named after the Baltimore, Pepco and Dominion zones.
    value: [BGE, PEPCO, DOM]

  - name: reserve_service
    about: The service that a feed's reserve type stands for.
    basis: The spellings of public client code.
    keys: [type_name]
    rows:
      - [[SR, SYNC, SYNCHRONIZED, SYNCHRONIZED_RESERVE], SR]
      - [[PR, PRIMARY, PRIMARY_RESERVE, NON_SYNCHRONIZED_RESERVE], PR]
      - [[30MIN, 30_MIN, 30_MINUTE, THIRTY_MINUTE, THIRTY_MINUTES, THIRTY_MINUTES_RESERVE, SECONDARY_RESERVE], 30MIN]

  - name: emergency_procedure
    about: The stage of each procedure that the section names, and what it concerns.
    source: {document: schedule-1, section: "2.5.1"}
    keys: [message_type]
    columns: [stage, concern]
    rows:
      - [[MAXIMUM_GENERATION_EMERGENCY_ALERT, MAXIMUM_GENERATION_EMERGENCY/LOAD_MANAGEMENT_ALERT], ALERT, GENERATION]
      - [PRIMARY_RESERVE_ALERT, ALERT, PRIMARY_RESERVE]
      - [VOLTAGE_REDUCTION_ALERT, ALERT, VOLTAGE_REDUCTION]
      - [PRIMARY_RESERVE_WARNING, WARNING, PRIMARY_RESERVE]
      - [[VOLTAGE_REDUCTION_WARNING, VOLTAGE_REDUCTION_WARNING_AND_REDUCTION_OF_NCPL], WARNING, VOLTAGE_REDUCTION]
      - [MANUAL_LOAD_DUMP_WARNING, WARNING, MANUAL_LOAD_DUMP]
      - [[VOLTAGE_REDUCTION_ACTION, VOLTAGE_REDUCTION_ACTION_AND_CURTAILMENT_OF_NEBL], ACTION, VOLTAGE_REDUCTION]
      - [MANUAL_LOAD_DUMP_ACTION, ACTION, MANUAL_LOAD_DUMP]
