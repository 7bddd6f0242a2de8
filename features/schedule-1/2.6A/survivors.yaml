version: 1
survivors:
  - because: "It rounds float noise away at one more decimal place, far below the tolerance."
    changes:
      - "interface.weighted-price: in tolerance, 4 -> 5 in round(2 * price_rounding + weight_rounding * ...abs((weight_sum - 1) * weighted_total), 4)"
      - "interface.tie-line-weights: in require, 9 -> 10 in round(abs(tie_line_weight - tie_line_share), 9)"
