version: 1
phrases:
  - say: real-time reserve results
    about: Results default to synchronized reserve in the Reserve Zone for 2024-07-16 17:05, with 1,000 MW to spare.
    defaults:
      reserve_results: {market: RT, interval_start: 2024-07-16 17:05, locale: PJM_RTO, service: SR, mcp: 10,
                        as_req_mw: 2000, total_mw: 3000}
      emergency_postings: {message_id: 1, message_type: Voltage Reduction Action, region_name: PJM-RTO, pjm_drill: 'false',
                           effective_start_time: 2024-07-16 17:00, effective_end_time: 2024-07-16 18:00}
  - say: the slower reserves are ample
    add:
      reserve_results: [{service: PR, mcp: 0}, {service: 30MIN, mcp: 0}]
