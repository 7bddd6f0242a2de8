version: 1
tables:
  - name: curtailments
    about: Curtailments, a row for each tag and period.
    identified_by: [tag_id, start_time, stop_time, curtailed_mw]
    key: [tag_id, start_time, event_id]
    columns:
      tag_id: {type: text, about: The tag curtailed}
      start_time: {type: time, about: Start of the curtailment}
      stop_time: {type: time, about: End of the curtailment (excluded)}
      curtailed_mw: {type: decimal, about: MW taken off the schedule}
      curtailed_by: {type: name, about: Who ordered it}
      event_id: {type: text, about: The event to which it belongs}
      issued_at: {type: time, about: When it was ordered}
