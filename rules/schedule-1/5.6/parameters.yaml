version: 1
parameters:
  - name: day_ahead_penalty_factor
    about: The default penalty factor in the day-ahead market, market-to-market constraints included.
    unit: $/MWh
    source: {document: schedule-1, section: "5.6.2"}
    value: 30000

  - name: real_time_penalty_factor
    about: The default penalty factor in the real-time market.
    unit: $/MWh
    source: {document: schedule-1, section: "5.6.2"}
    value: 2000

  - name: market_to_market_penalty_factor
    about: The default real-time penalty factor on a market-to-market constraint.
    unit: $/MWh
    source: {document: schedule-1, section: "5.6.2"}
    value: 1000

  - name: day_ahead_pricing_run_factor
    about: The penalty factor of the day-ahead pricing run, which came with fast-start pricing.
    unit: $/MWh
    basis: Second-hand, from Manual 11. Day-ahead marginal values of June 2025 stop at exactly 2,000.
    confirmed: false
    values:
      - {from: 2021-09-01, value: 2000}

  - name: flowgate_factor_step
    about: How far a marginal value can pass the posted factor on a flowgate named "... l/o ...".
    unit: $/MWh
    basis: On these flowgates the feed's factor is the marginal value, cut to one decimal.
    value: 0.1

  - name: full_limit_percentage
    about: A constraint controlled below this share of its limit is screened when its factor sets the price.
    unit: percent
    basis: The facility's whole rating. A threshold for a screen, which users may change.
    value: 100

  - name: factor_posting_days
    about: Days after a changed factor takes effect within which its posting counts as prompt.
    unit: days
    basis: The text asks for posting as soon as practicable and gives no figure. Users may change it.
    value: 1

  - name: factor_precedence
    about: Which of the terms in effect gives a constraint's factor. The highest does, and among equals the latest.
    basis: >-
      An agreed value stands for the default (5.6.2), which a posted change modifies (5.6.3). That a short-term change
      goes before a standing one is our reading of the feeds' names.
    keys: [kind]
    partial: The listing of a flowgate gives no factor.
    rows: [[SHORT_TERM, 3], [STANDING, 2], [AGREED, 1]]

  - name: binding_margin_mw
    about: A flow this near its limit may be at it.
    unit: MW
    basis: A flow and a limit, each rounded to a whole MW. Users may change it.
    value: 1

  - name: interface_margin
    about: How far under its posted limit a transfer interface may be while the pricing run holds it at a limit.
    unit: percent
    basis: PJM's real-time feed shows constraints controlled to as little as 90% of their limits. Users may change it.
    value: 10

  - name: revised_factor_allowance
    about: How far a revised penalty factor may be from its formula, as inputs vary through the day.
    unit: percent
    basis: The text allows for variation and gives no figure. Users may change it.
    value: 25
