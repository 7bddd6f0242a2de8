version: 1
tables:
  - name: emergency_postings
    about: Emergency procedure postings, a row for each message and region.
    identified_by: [message_id, message_type, effective_start_time]
    key: [message_id, region_name]
    columns:
      message_id: {type: text, about: The message's number}
      message_type: {type: code, about: "The procedure, such as VOLTAGE_REDUCTION_ACTION"}
      posted_timestamp: {type: time, about: When it was posted}
      effective_start_time: {type: time, about: When it took effect}
      effective_end_time: {type: time, about: When it ended}
      canceled_timestamp: {type: time, about: When it was cancelled}
      pjm_drill: {type: boolean, about: True for a drill}
      region_name: {type: name, about: Where it applies}
