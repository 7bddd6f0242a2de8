version: 1
parameters:
  - name: penalty_sets_marginal_value
    about: >-
      Whether a penalty factor may set the marginal value of a violated constraint in a market. Where it may not, the
      limit is relaxed.
    source: {document: schedule-1, section: "5.6.1"}
    keys: [market]
    values:
      - {rows: [[any, false]], confirmed: false, note: Before section 5.6 PJM is recalled to have relaxed every violated limit.}
      - {from: 2019-02-01, rows: [[RT, true], [DA, false]]}

  - name: fast_start_pricing
    about: Whether the pricing run applies Integer Relaxation to Eligible Fast-Start Resources.
    source: {document: schedule-1, section: "2.5"}
    values:
      - {value: false, confirmed: false, note: The start date is second-hand.}
      - {from: 2021-09-01, value: true}

  - name: repricing_tolerance
    about: How far a published price may be from one that is optimal for the case.
    unit: $/MWh
    basis: Four columns, each rounded to cents. Users whose cases only approximate PJM's should raise it.
    value: 0.02

  - name: repricing_tolerance_mw
    about: An output or a flow this near a limit may count as at the limit, or as inside it.
    unit: MW
    basis: The precision taken for a case's quantities. Users may change it.
    value: 0.01

  - name: next_increment_allowance
    about: How far under the cost of the next MW a valid price may be, where there are several.
    unit: $/MWh
    basis: Our own threshold for a review, which users may change.
    value: 10

  - name: shift_factor_rounding
    about: The most by which a posted shift factor can differ from its true value.
    basis: Half of the third decimal place. Users with finer factors may lower it.
    value: 0.0005

  - name: fit_standard_errors
    about: How many standard errors a congestion price may be from what the node's other intervals predict.
    basis: Above the largest seen on twelve hubs' day-ahead prices of June 2025. Users may change it.
    value: 8

  - name: fit_least_gap
    about: A congestion price this near its prediction passes, however good the fit.
    unit: $/MWh
    basis: A threshold for a screen, which users may change.
    value: 1

  - name: fit_most_prices
    about: The most prices of one feed to which shift factors are fitted. Hubs, zones and interfaces come first.
    basis: A little over one day of five-minute prices for every node. Users with the memory may raise it.
    value: 4000000
