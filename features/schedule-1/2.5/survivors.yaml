version: 1
survivors:
  - because: It only moves a row that adds up from passed to not applicable, beside other nodes that pass.
    changes: ["price.sum-of-components: in when, drop NOT adds_up"]
  - because: Its boundary needs four million prices. The scenarios set a small value, and test the boundary there.
    changes: ["fit_most_prices: 4000000 -> 4000001"]
