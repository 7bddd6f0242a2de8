version: 1
survivors:
  - because: It only moves a row that adds up from passed to not applicable, beside other nodes that pass.
    changes: ["price.sum-of-components: in when, drop NOT adds_up"]
