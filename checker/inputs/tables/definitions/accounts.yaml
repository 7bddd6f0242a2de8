version: 1
tables:
  - name: related_accounts
    about: Accounts of one company that are registered with PJM to share transmission service. A row counts both ways.
    identified_by: [customer_code, related_customer_code]
    key: [customer_code, related_customer_code]
    required: [customer_code, related_customer_code]
    columns:
      customer_code: {type: name, about: One account}
      related_customer_code: {type: name, about: The other account}
      requested_at: {type: time, about: When the sharing request was sent}
      registered_at: {type: time, about: When PJM allowed the sharing; blank with requested_at filled is not yet}
      refused_at: {type: time, about: When PJM refused it}

  - name: entity_codes
    about: The registry's entity codes, as linked to Market Participants.
    identified_by: [entity_code, customer_code]
    key: [entity_code, customer_code, start_time]
    required: [entity_code, customer_code]
    columns:
      entity_code: {type: name, about: The code that tags carry, aliases: [eir_code]}
      customer_code: {type: name, about: The Market Participant's account}
      start_time: {type: time, about: Start of the link; blank is always}
      stop_time: {type: time, about: End of the link (excluded); blank is never}

  - name: export_credit
    about: Credit set aside for exports, a row for each change.
    identified_by: [customer_code, credit_available]
    key: [customer_code, effective_from]
    columns:
      customer_code: {type: name, about: The Market Participant}
      credit_available: {type: decimal, about: Dollars available for export transactions}
      effective_from: {type: time, about: When the amount took effect; blank is always}
