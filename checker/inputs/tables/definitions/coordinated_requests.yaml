version: 1
tables:
  - name: coordinated_requests
    about: The members of SAMTS Coordinated Groups, on PJM's OASIS and on other providers'.
    identified_by: [coordinated_group, assignment_ref, cg_status]
    key: [coordinated_group, provider_code, assignment_ref]
    required: [coordinated_group, assignment_ref]
    columns:
      coordinated_group: {type: text, about: A name that the group's members share}
      assignment_ref: {type: text, about: The request's number on its provider's OASIS, aliases: [aref]}
      provider_code: {type: name, about: The Transmission Provider, default: PJM}
      cg_status:
        type: code
        about: Coordinated Group Status; blank for a reservation that was already confirmed
        values: [PROPOSED, ATTESTED]
        aliases: [cgstatus]
      attested_at: {type: time, about: When the customer attested}
      disposition:
        type: code
        about: Another provider's answer. PJM's own is read from the requests
        values: [PENDING, FULL, PARTIAL, REFUSED]
      change_requested_at: {type: time, about: When the customer asked for a reduction or an annulment}
      reduced_to_mw: {type: decimal, about: The MW that it asked to keep; 0 for an annulment}
