version: 1
tables:
  - name: resale_agreements
    about: Executed Attachment A-1 agreements that PJM has received.
    identified_by: [customer_code, a1_filed_at]
    key: [customer_code, a1_filed_at]
    columns:
      customer_code: {type: name, about: The Reseller or Assignee}
      a1_filed_at: {type: time, about: When PJM received the executed agreement}
      effective_until: {type: time, about: The end of the agreement's term (excluded)}

  - name: arrs
    about: Auction Revenue Rights awarded on account of reservations.
    identified_by: [arr_id, assignment_ref]
    key: [arr_id]
    columns:
      arr_id: {type: text, about: The award's id}
      assignment_ref: {type: text, about: The reservation behind it, aliases: [aref]}
      customer_code: {type: name, about: Who holds it}
      source: {type: name, about: Where it runs from}
      sink: {type: name, about: Where it runs to}
      start_time: {type: time, about: When it starts}
      feasible: {type: boolean, about: Whether it passed the simultaneous feasibility test}

extend:
  - name: requests
    columns:
      resale_venue: {type: code, about: Where a resale was agreed, values: [ON_OASIS, OFF_OASIS]}
      posted_by: {type: name, about: The company that entered the request on OASIS}
      reseller_approval: {type: boolean, about: Whether the Reseller agreed to a transfer}
      primary_provider_approval: {type: boolean, about: Whether PJM agreed to a transfer}
