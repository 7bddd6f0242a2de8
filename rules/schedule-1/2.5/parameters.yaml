version: 1
parameters:
  - name: feed_minutes
    about: The length of an interval in each price feed, and in each market's marginal values.
    unit: minutes
    source: {document: schedule-1, section: "2.5"}
    keys: [feed]
    rows:
      - [[RT_FIVE_MINUTE, RT_UNVERIFIED, RT_FIVE_MINUTE_SETTLEMENT, RT], 5]
      - [[RT_HOURLY, DA_HOURLY, RT_SETTLEMENT, DA_SETTLEMENT, DA], 60]

  - name: price_rounding
    about: The most by which a price posted in cents can differ from its true value.
    unit: $/MWh
    basis: Half a cent. Data Miner rounds some columns, and in some feeds all, to cents.
    value: 0.005

  - name: longest_gap_between_files
    about: Prices in two files that are further apart than this are separate downloads, with no gap between them.
    unit: days
    basis: Our own allowance. One file that is missing from a monthly series is still a gap.
    value: 32

  - name: energy_price_cap
    about: The highest system energy price. It does not cap the total price.
    unit: $/MWh
    basis: Second-hand, from Manual 11. The energy price stood at 3,700.00 on 2022-12-23.
    confirmed: false
    values:
      - {value: 3750}
      - {from: 2022-10-01, value: 3700}
