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
