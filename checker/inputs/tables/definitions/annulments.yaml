version: 1
tables:
  - name: annulment_requests
    about: Customers' requests to annul a reservation that was submitted in error.
    identified_by: [assignment_ref, annulment_requested_at]
    key: [assignment_ref, annulment_requested_at]
    columns:
      assignment_ref: {type: text, about: The reservation, aliases: [aref]}
      annulment_requested_at: {type: time, about: When the customer asked}
      annulment_reason: {type: text, about: The reason given}
      on_oasis: {type: boolean, about: Whether the request was made on OASIS}
      replacement_ref: {type: text, about: "The request that replaces it, if any"}

  - name: terminations
    about: Early terminations of service.
    identified_by: [assignment_ref, terminated_at]
    key: [assignment_ref]
    columns:
      assignment_ref: {type: text, about: The reservation, aliases: [aref]}
      terminated_at: {type: time, about: When the termination was made}
      mutually_agreed: {type: boolean, about: Whether PJM and the customer both agreed}
      agreement_permits: {type: boolean, about: Whether the executed service agreement allows early termination}
