version: 1
tables:
  - name: charges
    about: Lines of transmission bills. The line gives the direction, and a negative amount corrects an earlier one.
    identified_by: [assignment_ref, customer_code, line, amount]
    key: [assignment_ref, customer_code, line, start_time]
    keep_repeats: true
    columns:
      assignment_ref:
        type: text
        about: The reservation billed; both resale lines carry the resale's ref
        aliases: [aref]
      customer_code: {type: name, about: Who is charged or credited}
      line:
        type: code
        about: Kind of line
        values: [TRANSMISSION, RESALE_CHARGE, RESALE_CREDIT, ANCILLARY, CONGESTION, REBATE, AFTER_THE_FACT,
          OVERUSE_PENALTY]
      amount: {type: decimal, about: Dollars; a file may write its credits and rebates as negatives}
      start_time: {type: time, about: Start of the period billed}
      stop_time: {type: time, about: End of the period billed (excluded)}
      assignee_defaulted: {type: boolean, about: Whether the line falls on the Reseller because the Assignee did not pay}
      congestion_incurred: {type: decimal, about: "On a congestion line, the dollars that the schedules incurred before any discount"}

extend:
  - name: requests
    columns:
      deposit: {type: decimal, about: Dollars of deposit that PJM required with the request}
