version: 1
tables:
  - name: modifications
    about: Changes that a Market Participant asked for in a tag, ramp reservation or bid, a row for each.
    identified_by: [record_id, record_type, modified_at, start_time]
    key: [record_type, record_id, modified_at, start_time, changed]
    required: [record_id, record_type]
    columns:
      record_id: {type: text, about: "The id of the tag, reservation or bid"}
      record_type:
        type: code
        about: What was modified
        values: [TAG, RAMP, DISPATCHABLE, DA_BID, CTS_BID]
        synonyms: {RAMP_RESERVATION: RAMP, DISPATCHABLE_RESERVATION: DISPATCHABLE, DA_FIXED: DA_BID,
          DA_DISPATCHABLE: DA_BID, CTS: CTS_BID}
      modified_at: {type: time, about: When the change was submitted}
      start_time: {type: time, about: The first moment that it changes}
      changed:
        type: code
        about: What it changes; blank is MW. UNLINK takes a ramp reservation off its tag
        values: [MW, PRICE, DURATION, UNLINK]
      status: {type: code, about: What became of it, values: [PENDING, APPROVED, DENIED, WITHDRAWN, EXPIRED]}
      customer_code: {type: name, about: Who asked for it}
      reflected_at: {type: time, about: When the approved tag took on a change to its CTS bid}

  - name: cts_adjustments
    about: Requests by PJM or MISO to set a CTS tag to its cleared MW, a row for each.
    identified_by: [tag_id, start_time, pse_approved_at]
    key: [tag_id, start_time, issued_at]
    columns:
      tag_id: {type: text, about: The tag}
      start_time: {type: time, about: The first moment that it changes}
      pse_approved_at: {type: time, about: When the tag's PSE approved it; blank if it has not}
      issued_at: {type: time, about: When it was issued}
      adjusted_by: {type: name, about: The balancing authority that issued it}
      frp: {type: name, about: The Market Participant; by default the tag's}
