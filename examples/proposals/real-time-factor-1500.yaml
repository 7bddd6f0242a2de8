# An example, not a proposal of PJM's:
#   tariffcheck compare rt_marginal_value.json --with real-time-factor-1500
version: 1
title: A default real-time penalty factor of 1,500

set:
  real_time_penalty_factor: 1500

rules:
  - id: penalty.within-default
    title: A real-time marginal value is within the default penalty factor
    source: {document: schedule-1, section: "5.6.2"}
    party: provider
    for_each: binding_constraint
    reading: It picks out the intervals that the lower factor would have priced differently.
    when: market = 'RT' and not named_like_flowgate and len(posted_factors) = 0
    require: marginal_value <= real_time_penalty_factor
    message: >-
      {{ monitored_facility }} has a marginal value of {{ marginal_value | price }} for {{ interval_start }}, which a
      factor of {{ real_time_penalty_factor | price }} would have capped.
    expected: "at most {{ real_time_penalty_factor | price }}"
    actual: "{{ marginal_value | price }}"
