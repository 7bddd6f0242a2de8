version: 1
facts:
  - name: peak_profile
    about: An on-peak or off-peak request, with how many of its hours lie in that period.
    extends: request
    needs: [requests.ts_period]
    fields:
      hours_asked: The hours of its segments, but for any of 0 MW.
      hours_within: Those of them that its ts_period covers.
    sql: |
      select * from request join (
        select assignment_ref, sum(hours_between(start_time, stop_time)) as hours_asked,
          sum(hours_in_period(start_time, stop_time, ts_period)) as hours_within
        from request_segment where ts_period in ('ON_PEAK', 'OFF_PEAK') and coalesce(capacity_requested, mw, 1) <> 0 group by 1
      ) using (assignment_ref)

rules:
  - id: period.hours-match
    title: An on-peak or off-peak request is for hours of that period
    source: {document: practices, section: "1.9"}
    for_each: peak_profile
    optional: [service_increment]
    rests_on: []
    when: new_request and not turned_away(status) and hours_asked > 0
    require: case when service_increment = 'HOURLY' then hours_within = hours_asked else hours_within > 0 end
    reading: >-
      Every hour of an hourly request must lie in its period. A longer block covers the period's hours within it, and
      must have some.
    message: >-
      Request {{ assignment_ref }} is {{ ts_period }}, but {{ hours_asked - hours_within }} of its {{ hours_asked }}
      hours, between {{ start_time }} and {{ stop_time }}, lie outside that period.
    expected: "{{ ts_period | words }} hours"
    actual: "{{ hours_within }} of {{ hours_asked }} hours"
