version: 1
phrases:
  - say: five-minute prices
    about: Prices default to node 1 at 30 $/MWh, all of it energy, for 2024-06-03 10:05.
    defaults:
      lmps: {feed: RT_FIVE_MINUTE, interval_start: 2024-06-03 10:05, pnode_id: 1, total_lmp: 30, energy_price: 30,
             congestion_price: 0, loss_price: 0}
  - say: real-time constraints
    about: Constraints default to ALDER-BIRCH at 100 $/MWh under a factor of 2,000, for 2024-06-03 10:05.
    defaults:
      marginal_values: {market: RT, interval_start: 2024-06-03 10:05, monitored_facility: ALDER-BIRCH,
                        contingency_facility: ACTUAL, shadow_price: -100, penalty_factor: 2000, limit_control_percentage: 100}
  - say: node {node} has eleven five-minute prices of {price} from {hour}
    about: All but the last of the hour, with no congestion or loss.
    add:
      lmps:
        - {interval_start: "{hour} + 0 minutes", pnode_id: "{node}", total_lmp: "{price}", energy_price: "{price}"}
        - {interval_start: "{hour} + 5 minutes", pnode_id: "{node}", total_lmp: "{price}", energy_price: "{price}"}
        - {interval_start: "{hour} + 10 minutes", pnode_id: "{node}", total_lmp: "{price}", energy_price: "{price}"}
        - {interval_start: "{hour} + 15 minutes", pnode_id: "{node}", total_lmp: "{price}", energy_price: "{price}"}
        - {interval_start: "{hour} + 20 minutes", pnode_id: "{node}", total_lmp: "{price}", energy_price: "{price}"}
        - {interval_start: "{hour} + 25 minutes", pnode_id: "{node}", total_lmp: "{price}", energy_price: "{price}"}
        - {interval_start: "{hour} + 30 minutes", pnode_id: "{node}", total_lmp: "{price}", energy_price: "{price}"}
        - {interval_start: "{hour} + 35 minutes", pnode_id: "{node}", total_lmp: "{price}", energy_price: "{price}"}
        - {interval_start: "{hour} + 40 minutes", pnode_id: "{node}", total_lmp: "{price}", energy_price: "{price}"}
        - {interval_start: "{hour} + 45 minutes", pnode_id: "{node}", total_lmp: "{price}", energy_price: "{price}"}
        - {interval_start: "{hour} + 50 minutes", pnode_id: "{node}", total_lmp: "{price}", energy_price: "{price}"}
  - say: node 7 has a shift factor of 0.1 in the first 28 day-ahead hours from 2024-06-03
    about: In each, ALDER-BIRCH binds at 100 $/MWh. The congestion price is -10.
    defaults:
      lmps: {feed: DA_HOURLY, pnode_id: 7, congestion_price: -10, total_lmp: 20}
      marginal_values: {market: DA, monitored_facility: ALDER-BIRCH, contingency_facility: ACTUAL, shadow_price: -100}
    add:
      lmps: [
        {interval_start: "2024-06-03 00:00"}, {interval_start: "2024-06-03 01:00"},
        {interval_start: "2024-06-03 02:00"}, {interval_start: "2024-06-03 03:00"},
        {interval_start: "2024-06-03 04:00"}, {interval_start: "2024-06-03 05:00"},
        {interval_start: "2024-06-03 06:00"}, {interval_start: "2024-06-03 07:00"},
        {interval_start: "2024-06-03 08:00"}, {interval_start: "2024-06-03 09:00"},
        {interval_start: "2024-06-03 10:00"}, {interval_start: "2024-06-03 11:00"},
        {interval_start: "2024-06-03 12:00"}, {interval_start: "2024-06-03 13:00"},
        {interval_start: "2024-06-03 14:00"}, {interval_start: "2024-06-03 15:00"},
        {interval_start: "2024-06-03 16:00"}, {interval_start: "2024-06-03 17:00"},
        {interval_start: "2024-06-03 18:00"}, {interval_start: "2024-06-03 19:00"},
        {interval_start: "2024-06-03 20:00"}, {interval_start: "2024-06-03 21:00"},
        {interval_start: "2024-06-03 22:00"}, {interval_start: "2024-06-03 23:00"},
        {interval_start: "2024-06-04 00:00"}, {interval_start: "2024-06-04 01:00"},
        {interval_start: "2024-06-04 02:00"}, {interval_start: "2024-06-04 03:00"},
      ]
      marginal_values: [
        {interval_start: "2024-06-03 00:00"}, {interval_start: "2024-06-03 01:00"},
        {interval_start: "2024-06-03 02:00"}, {interval_start: "2024-06-03 03:00"},
        {interval_start: "2024-06-03 04:00"}, {interval_start: "2024-06-03 05:00"},
        {interval_start: "2024-06-03 06:00"}, {interval_start: "2024-06-03 07:00"},
        {interval_start: "2024-06-03 08:00"}, {interval_start: "2024-06-03 09:00"},
        {interval_start: "2024-06-03 10:00"}, {interval_start: "2024-06-03 11:00"},
        {interval_start: "2024-06-03 12:00"}, {interval_start: "2024-06-03 13:00"},
        {interval_start: "2024-06-03 14:00"}, {interval_start: "2024-06-03 15:00"},
        {interval_start: "2024-06-03 16:00"}, {interval_start: "2024-06-03 17:00"},
        {interval_start: "2024-06-03 18:00"}, {interval_start: "2024-06-03 19:00"},
        {interval_start: "2024-06-03 20:00"}, {interval_start: "2024-06-03 21:00"},
        {interval_start: "2024-06-03 22:00"}, {interval_start: "2024-06-03 23:00"},
        {interval_start: "2024-06-04 00:00"}, {interval_start: "2024-06-04 01:00"},
        {interval_start: "2024-06-04 02:00"}, {interval_start: "2024-06-04 03:00"},
      ]
  - say: light and heavy day-ahead hours from {start}
    about: A day of them, mixed, with noon light. ALDER-BIRCH binds at 10 $/MWh in the light ones, and at 100 in the heavy.
    defaults:
      lmps: {feed: DA_HOURLY, interval_start: "2024-06-03 12:00", pnode_id: 1, energy_price: 20}
      marginal_values: {market: DA, monitored_facility: ALDER-BIRCH, contingency_facility: ACTUAL}
    add:
      marginal_values:
        - {interval_start: "{start} + 0 hours", shadow_price: -10}
        - {interval_start: "{start} + 1 hours", shadow_price: -100}
        - {interval_start: "{start} + 2 hours", shadow_price: -10}
        - {interval_start: "{start} + 3 hours", shadow_price: -10}
        - {interval_start: "{start} + 4 hours", shadow_price: -100}
        - {interval_start: "{start} + 5 hours", shadow_price: -10}
        - {interval_start: "{start} + 6 hours", shadow_price: -100}
        - {interval_start: "{start} + 7 hours", shadow_price: -100}
        - {interval_start: "{start} + 8 hours", shadow_price: -10}
        - {interval_start: "{start} + 9 hours", shadow_price: -100}
        - {interval_start: "{start} + 10 hours", shadow_price: -10}
        - {interval_start: "{start} + 11 hours", shadow_price: -100}
        - {interval_start: "{start} + 12 hours", shadow_price: -10}
        - {interval_start: "{start} + 13 hours", shadow_price: -100}
        - {interval_start: "{start} + 14 hours", shadow_price: -100}
        - {interval_start: "{start} + 15 hours", shadow_price: -10}
        - {interval_start: "{start} + 16 hours", shadow_price: -100}
        - {interval_start: "{start} + 17 hours", shadow_price: -10}
        - {interval_start: "{start} + 18 hours", shadow_price: -10}
        - {interval_start: "{start} + 19 hours", shadow_price: -100}
        - {interval_start: "{start} + 20 hours", shadow_price: -10}
        - {interval_start: "{start} + 21 hours", shadow_price: -100}
        - {interval_start: "{start} + 22 hours", shadow_price: -100}
        - {interval_start: "{start} + 23 hours", shadow_price: -10}
  - say: node {node} has congestion of {low} or {high}, and losses of {less} or {more}
    about: In the light and the heavy hours of 2024-06-03, all but noon. Energy is at 20 or 50 $/MWh, and there is no total.
    add:
      lmps:
        - {interval_start: "2024-06-03 00:00", pnode_id: "{node}", energy_price: 20, congestion_price: "{low}", loss_price: "{less}"}
        - {interval_start: "2024-06-03 01:00", pnode_id: "{node}", energy_price: 50, congestion_price: "{high}", loss_price: "{more}"}
        - {interval_start: "2024-06-03 02:00", pnode_id: "{node}", energy_price: 20, congestion_price: "{low}", loss_price: "{less}"}
        - {interval_start: "2024-06-03 03:00", pnode_id: "{node}", energy_price: 20, congestion_price: "{low}", loss_price: "{less}"}
        - {interval_start: "2024-06-03 04:00", pnode_id: "{node}", energy_price: 50, congestion_price: "{high}", loss_price: "{more}"}
        - {interval_start: "2024-06-03 05:00", pnode_id: "{node}", energy_price: 20, congestion_price: "{low}", loss_price: "{less}"}
        - {interval_start: "2024-06-03 06:00", pnode_id: "{node}", energy_price: 50, congestion_price: "{high}", loss_price: "{more}"}
        - {interval_start: "2024-06-03 07:00", pnode_id: "{node}", energy_price: 50, congestion_price: "{high}", loss_price: "{more}"}
        - {interval_start: "2024-06-03 08:00", pnode_id: "{node}", energy_price: 20, congestion_price: "{low}", loss_price: "{less}"}
        - {interval_start: "2024-06-03 09:00", pnode_id: "{node}", energy_price: 50, congestion_price: "{high}", loss_price: "{more}"}
        - {interval_start: "2024-06-03 10:00", pnode_id: "{node}", energy_price: 20, congestion_price: "{low}", loss_price: "{less}"}
        - {interval_start: "2024-06-03 11:00", pnode_id: "{node}", energy_price: 50, congestion_price: "{high}", loss_price: "{more}"}
        - {interval_start: "2024-06-03 13:00", pnode_id: "{node}", energy_price: 50, congestion_price: "{high}", loss_price: "{more}"}
        - {interval_start: "2024-06-03 14:00", pnode_id: "{node}", energy_price: 50, congestion_price: "{high}", loss_price: "{more}"}
        - {interval_start: "2024-06-03 15:00", pnode_id: "{node}", energy_price: 20, congestion_price: "{low}", loss_price: "{less}"}
        - {interval_start: "2024-06-03 16:00", pnode_id: "{node}", energy_price: 50, congestion_price: "{high}", loss_price: "{more}"}
        - {interval_start: "2024-06-03 17:00", pnode_id: "{node}", energy_price: 20, congestion_price: "{low}", loss_price: "{less}"}
        - {interval_start: "2024-06-03 18:00", pnode_id: "{node}", energy_price: 20, congestion_price: "{low}", loss_price: "{less}"}
        - {interval_start: "2024-06-03 19:00", pnode_id: "{node}", energy_price: 50, congestion_price: "{high}", loss_price: "{more}"}
        - {interval_start: "2024-06-03 20:00", pnode_id: "{node}", energy_price: 20, congestion_price: "{low}", loss_price: "{less}"}
        - {interval_start: "2024-06-03 21:00", pnode_id: "{node}", energy_price: 50, congestion_price: "{high}", loss_price: "{more}"}
        - {interval_start: "2024-06-03 22:00", pnode_id: "{node}", energy_price: 50, congestion_price: "{high}", loss_price: "{more}"}
        - {interval_start: "2024-06-03 23:00", pnode_id: "{node}", energy_price: 20, congestion_price: "{low}", loss_price: "{less}"}
  - say: three nodes are priced at {price} at {time}
    about: Day-ahead, with no congestion or loss.
    add:
      lmps:
        - {feed: DA_HOURLY, interval_start: "{time}", pnode_id: 1, total_lmp: "{price}", energy_price: "{price}"}
        - {feed: DA_HOURLY, interval_start: "{time}", pnode_id: 2, total_lmp: "{price}", energy_price: "{price}"}
        - {feed: DA_HOURLY, interval_start: "{time}", pnode_id: 3, total_lmp: "{price}", energy_price: "{price}"}
