version: 1
parameters:
  - name: on_peak_from
    about: The hour at which a weekday's on-peak period starts. Holidays make no difference.
    unit: hour of the day, Eastern
    source: {document: practices, section: "1.9"}
    value: 7

  - name: on_peak_until
    about: The hour at which a weekday's on-peak period ends.
    unit: hour of the day, Eastern
    source: {document: practices, section: "1.9"}
    value: 23

  - name: on_peak_days
    about: How many days of the week, from Monday, have on-peak hours.
    unit: days
    source: {document: practices, section: "1.9"}
    value: 5

functions:
  - name: wall_seconds
    about: Seconds on the Eastern wall clock from the start of Monday 5 January 1970 to a time.
    arguments: [moment]
    sql: epoch_ms(cast(moment as timestamp)) // 1000 - 4 * 86400

  - name: on_peak_seconds_before
    about: On-peak seconds up to a time, given with its wall_seconds. Whole weeks, then whole days, then the last day.
    arguments: [moment, wall]
    sql: >-
      (wall // 604800 * on_peak_days + least(wall // 86400 % 7, on_peak_days)) * (on_peak_until - on_peak_from) * 3600
      + cast(wall // 86400 % 7 < on_peak_days as integer)
        * (least(greatest(wall % 86400, on_peak_from * 3600), on_peak_until * 3600) - on_peak_from * 3600)

  - name: on_peak_hours
    about: How many of the hours from one time to another are on-peak. It costs the same for an hour as for a century.
    arguments: [start, stop]
    sql: (on_peak_seconds_before(start, wall_seconds(stop)) - on_peak_seconds_before(start, wall_seconds(start))) / 3600

  - name: off_peak_hours
    about: How many of the hours from one time to another are off-peak. A clock change adds or removes one.
    arguments: [start, stop]
    sql: hours_between(start, stop) - on_peak_hours(start, stop)

  - name: hours_in_period
    about: How many of the hours from one time to another a ts_period covers. A missing period covers them all.
    arguments: [start, stop, period]
    sql: >-
      case period when 'ON_PEAK' then on_peak_hours(start, stop) when 'OFF_PEAK' then off_peak_hours(start, stop)
      else hours_between(start, stop) end

  - name: hours_covered
    about: The ts_period that limits a reservation's hours. Hourly service names its hours itself.
    arguments: [period, increment]
    sql: case when period in ('ON_PEAK', 'OFF_PEAK') and increment is distinct from 'HOURLY' then period else 'FULL_PERIOD' end

  - name: reserved_until
    about: When service ends. A daily off-peak request from midnight to the start of on-peak stands for the whole day (1.9).
    arguments: [start, stop, period, increment]
    sql: >-
      case when period = 'OFF_PEAK' and increment = 'DAILY' and hour(start) = 0 and hour(stop) = on_peak_from
      then date_trunc('day', stop) + interval 1 day else stop end

  - name: hours_meet
    about: Whether two stretches, each with its ts_period, have an hour in common. On-peak and off-peak never do.
    arguments: [start, stop, period, other_start, other_stop, other_period]
    sql: >-
      start < other_stop and other_start < stop
      and (period = other_period or period = 'FULL_PERIOD' or other_period = 'FULL_PERIOD')
      and hours_in_period(greatest(start, other_start), least(stop, other_stop), coalesce(nullif(period, 'FULL_PERIOD'), other_period)) > 0
