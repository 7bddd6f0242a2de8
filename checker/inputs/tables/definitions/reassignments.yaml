version: 1
tables:
  - name: reassignments
    about: What a resale or transfer takes from each parent, a row for each parent and period. OASIS lists it beside the request.
    identified_by: [assignment_ref, reassigned_ref, reassigned_capacity]
    key: [assignment_ref, reassigned_ref, reassigned_start_time]
    compare: [reassigned_capacity, reassigned_stop_time]
    period: [reassigned_start_time, reassigned_stop_time]
    columns:
      assignment_ref: {type: text, about: The resale or transfer, aliases: [aref]}
      reassigned_ref: {type: text, about: The parent}
      reassigned_capacity: {type: decimal, about: MW taken from this parent}
      reassigned_start_time: {type: time, about: From when; blank is the start of the resale}
      reassigned_stop_time: {type: time, about: Until when (excluded); blank is the end of the resale}
      time_of_last_update: {type: time, about: When the resale last changed; of two exports the later is kept}
      continuation_flag: {type: boolean, about: True on a further row of the resale above}
