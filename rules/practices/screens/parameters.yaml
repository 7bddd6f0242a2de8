# None of these is a tariff value. Set your own in a config file.
version: 1
parameters:
  - name: screen_let_go_count
    about: How many ramp or SPOT_IN reservations a company and its affiliates must let go in a month to be flagged.
    basis: A starting point for monitors.
    value: 5

  - name: screen_let_go_percent
    about: The least part of the month's reservations that those must be.
    unit: percent
    basis: A starting point for monitors.
    value: 50

  - name: screen_paired_mwh
    about: How much paired energy on one route in a month is flagged.
    unit: MWh
    basis: A starting point for monitors.
    value: 100

  - name: screen_pair_likeness
    about: Two legs are a pair when they start in the same hour and the smaller has at least this much of the larger's MW.
    unit: percent
    basis: A starting point for monitors.
    value: 80

  - name: screen_last_quarter_count
    about: How many schedules that cover only an hour's last quarter are flagged in a month.
    basis: A starting point for monitors.
    value: 3
