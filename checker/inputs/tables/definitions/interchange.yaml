version: 1
tables:
  - name: scheduled_interchange
    about: Real-time scheduled interchange (rt_scheduled_interchange), a row for each hour and tie.
    identified_by: [interval_start, tie_line, hrly_net_tie_sched]
    key: [interval_start, tie_line]
    columns:
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      tie_line: {type: name, about: The neighbouring area}
      hrly_net_tie_sched: {type: decimal, about: Net MW scheduled, aliases: [hourly_net_tie_schedule]}
      same_key_rows:
        type: integer
        about: How many differing rows share this row's key; normally 1
        derived: true
        default: '1'

  - name: actual_interchange
    about: Actual against scheduled interchange (act_sch_interchange), a row for each hour and tie.
    identified_by: [interval_start, tie_line, actual_flow, sched_flow]
    key: [interval_start, tie_line]
    columns:
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      tie_line: {type: name, about: The neighbouring area}
      actual_flow: {type: decimal, about: MW metered}
      sched_flow: {type: decimal, about: MW scheduled, aliases: [scheduled_flow]}
      inadv_flow: {type: decimal, about: Inadvertent MW, aliases: [inadvertent_flow]}
      same_key_rows:
        type: integer
        about: How many differing rows share this row's key; normally 1
        derived: true
        default: '1'
