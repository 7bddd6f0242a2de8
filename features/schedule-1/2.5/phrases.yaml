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
