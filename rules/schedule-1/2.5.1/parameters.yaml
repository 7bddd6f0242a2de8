version: 1
parameters:
  - name: reserve_penalty_factor
    about: >-
      The first step of a reserve demand curve: what each MW short of the minimum requirement costs. The services are
      synchronized (SR), primary (PR) and 30-minute (30MIN) reserve. A service that has no requirement yet has 0.
    unit: $/MWh
    basis: Second-hand, from Manual 11. Section 2.5.1 names the Reserve Penalty Factors but gives no figure.
    confirmed: false
    keys: [service]
    values:
      - rows: [[[SR, PR], 850], [30MIN, 0]]
      - from: 2022-10-01
        rows: [[[SR, PR, 30MIN], 850]]

  - name: reserve_extension_factor
    about: The second step of a reserve demand curve, which prices the MW just beyond the minimum requirement.
    unit: $/MWh
    basis: Second-hand, from Manual 11.
    confirmed: false
    value: 300

  - name: reserve_extension_mw
    about: The width of that second step.
    unit: MW
    basis: Second-hand, from Manual 11.
    confirmed: false
    value: 190
