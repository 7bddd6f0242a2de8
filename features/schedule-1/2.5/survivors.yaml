version: 1
survivors:
  - because: It only moves a row that adds up from passed to not applicable, beside other nodes that pass.
    changes: ["price.sum-of-components: in when, drop NOT adds_up"]
  - because: Its boundary needs four million prices. The scenarios set a small value, and test the boundary there.
    changes: ["fit_most_prices: 4000000 -> 4000001"]
  - because: A price is held against no other node, or against at least three.
    changes: ["congestion.fits-shadow-prices: in widening, 1 -> 2 in nodes_compared > 1"]
  - because: >-
      These are a detector's own settings, which no source states. Their boundaries need days of prices at many nodes, so
      the scenarios set small values, and benchmarks/pricing_fit.py measures the defaults.
    changes:
      - "detector_most_nodes: 500 -> 501"
      - "detector_fewest_hours: 72 -> 73"
      - "same_fault_intervals: 3 -> 4"
      - "loss_standard_errors: 8 -> 9"
      - "loss_standard_errors_among_few: 20 -> 21"
      - "loss_many_nodes: 8 -> 9"
      - "offset_standard_errors: 8 -> 9"
      - "longest_shift: 6 -> 7"
      - "shift_least_gain: 2 -> 3"
      - "repeat_fewest_changes: 12 -> 13"
      - "fit_widening_among_nodes: 1.5 -> 1.6"
  - because: >-
      These matter only between two files, and a scenario's prices are all in one. tests/inputs/test_input_feeds.py tests
      the limit, to the hour, with files.
    changes:
      - "price.every-interval: in far_apart, drop intervals_absent * feed_minutes > longest_gap_between_files * 1440"
      - "price.every-interval: in far_apart, intervals_absent * feed_minutes > longest_gap_between_files * 1440 -> intervals_absent * feed_minutes >= longest_gap_between_files * 1440"
      - "price.every-interval: in far_apart, 1440 -> 1441 in longest_gap_between_files * 1440"
      - "price.every-interval: in lacking, 0 -> 1 in CASE WHEN far_apart THEN 0 END"
  - because: It only chooses the words of a finding that is a review either way.
    changes: ["congestion.same-hours: in fits_better, shift_gain > shift_least_gain -> shift_gain >= shift_least_gain"]
