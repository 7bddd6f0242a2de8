version: 1
parameters:
  - name: holidays
    about: The weekdays that are not business days.
    basis: The Practices do not define a business day. These are the Federal Reserve's holidays, as recalled.
    confirmed: false
    value: >-
      1 January, third Monday of January, third Monday of February, last Monday of May, 19 June from 2022, 4 July,
      first Monday of September, second Monday of October, 11 November, fourth Thursday of November, 25 December
    alternatives: [none]

  - name: office_hours
    about: The hours of a business day that count as business hours.
    unit: Eastern time
    basis: The Practices do not define business hours. The alternative is the whole of a business day.
    confirmed: false
    value: 08:00-17:00
    alternatives: [00:00-24:00]

functions:
  - name: deadline
    about: A time moved by a span, such as '30 minutes after' or '13:00, 1 day before'.
    arguments: [start, span]
    sql: reckon(start, span, null, null)

  - name: business_deadline
    about: As deadline, for spans that may count business days or business hours.
    arguments: [start, span]
    sql: >-
      case when contains(lower(span), 'business hour') then reckon(start, span, holidays, office_hours)
      else business_day_deadline(start, span) end

  - name: business_day_deadline
    about: As business_deadline, with all of a business day's hours. It is reckoned once for every reading of the office hours.
    arguments: [start, span]
    sql: reckon(start, span, holidays, '00:00-24:00')

  - name: minutes_between
    about: Elapsed minutes from one time to another, negative if the second is earlier.
    arguments: [start, stop]
    sql: (epoch(stop) - epoch(start)) / 60

  - name: hours_between
    about: Elapsed hours from one time to another, so 23 or 25 for a day with a clock change.
    arguments: [start, stop]
    sql: (epoch(stop) - epoch(start)) / 3600

  - name: on_grid
    about: Whether a time falls on a multiple of so many minutes past the hour.
    arguments: [moment, minutes]
    sql: epoch_ms(moment) % (minutes * 60000) = 0

  - name: is_midnight
    about: Whether a time starts its day.
    arguments: [moment]
    sql: moment = deadline(moment, 'start of day')

  - name: last_second
    about: The last second of a time's day.
    arguments: [moment]
    sql: deadline(moment, '23:59:59')

  - name: within_day_of
    about: Whether a time is midnight, as a date alone is read, and another lies within its day. It is never missing.
    arguments: [day, other]
    sql: (is_midnight(day) and other between day and last_second(day)) is true

  - name: nearest_in_day
    about: The time from one to the end of its day that is nearest to another.
    arguments: [day, other]
    sql: greatest(day, least(other, last_second(day)))

  - name: earlier
    about: The earlier of two times, or the smaller of two numbers. Unlike least, it is missing if either is.
    arguments: [one, other]
    sql: case when one <= other then one when other < one then other end

  - name: later
    about: The later of two times, or the larger of two numbers. Unlike greatest, it is missing if either is.
    arguments: [one, other]
    sql: case when one >= other then one when other > one then other end
