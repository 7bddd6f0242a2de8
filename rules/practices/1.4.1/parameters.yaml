version: 1
parameters:
  - name: preemption_right
    about: >-
      Who may preempt whom: the duration that a Challenger needs beside the Defender's. It gathers sections 1.2.5.1,
      1.3, 1.3.2.1, 1.4.1.1, 1.4.1.2, 1.5.2 and 1.5.3. The first row that matches applies.
    source: {document: practices, section: "1.4.1"}
    keys: [defender_kind, status_before, challenger_kind]
    across: [LONG_FIRM, [MONTHLY_FIRM, SHORT_FIRM], [NETWORK_LONG_FIRM, NETWORK_FIRM], NETWORK, SPOT_IN, [NON_FIRM, REDIRECT]]
    rows:
      #                           Long-term     Short-term    Network     Network       SPOT_IN       Non-firm
      #                           firm          firm          firm        non-firm
      - [MONTHLY_FIRM, ACCEPTED,  ALWAYS,       EQUAL,        NEVER,      NEVER,        NEVER,        NEVER]
      - [MONTHLY_FIRM, CONFIRMED, ALWAYS,       NEVER,        NEVER,      NEVER,        NEVER,        NEVER]
      - [SHORT_FIRM,   ACCEPTED,  NEVER,        EQUAL,        NEVER,      NEVER,        NEVER,        NEVER]
      - [NETWORK,      ACCEPTED,  NEVER,        NEVER,        NEVER,      NOT_SHORTER,  NEVER,        NEVER]
      - [SPOT_IN,      ACCEPTED,  NOT_SHORTER,  NOT_SHORTER,  ALWAYS,     ALWAYS,       NOT_SHORTER,  NOT_SHORTER]
      - [SPOT_IN,      CONFIRMED, LONGER,       LONGER,       ALWAYS,     ALWAYS,       LONGER,       LONGER]
      - [NON_FIRM,     ACCEPTED,  NOT_SHORTER,  NOT_SHORTER,  ALWAYS,     ALWAYS,       NEVER,        NOT_SHORTER]
      - [NON_FIRM,     CONFIRMED, LONGER,       LONGER,       ALWAYS,     ALWAYS,       NEVER,        LONGER]
      - [REDIRECT,     ACCEPTED,  NOT_SHORTER,  NOT_SHORTER,  ALWAYS,     ALWAYS,       LONGER,       NOT_SHORTER]
      - [REDIRECT,     CONFIRMED, LONGER,       LONGER,       LONGER,     LONGER,       LONGER,       LONGER]
      - [any,          any,       NEVER,        NEVER,        NEVER,      NEVER,        NEVER,        NEVER]

  - name: arguable_preemption_right
    about: Rights that the text can be read to give, beyond those of preemption_right. Using one is a review.
    source: {document: practices, section: "1.4.1"}
    keys: [defender_kind, status_before, challenger_kind]
    rows:
      # The note in 1.3 lets long-term service bump any shorter firm service, but may be struck text.
      - [SHORT_FIRM, [ACCEPTED, CONFIRMED], LONG_FIRM, ALWAYS]
      # 1.3 shields reservations from longer short-term firm requests, and an ACCEPTED request is not yet one.
      - [[MONTHLY_FIRM, SHORT_FIRM], ACCEPTED, [MONTHLY_FIRM, SHORT_FIRM], LONGER]
      # 1.7 gives designated network service the priority of firm point-to-point service.
      - [MONTHLY_FIRM, [ACCEPTED, CONFIRMED], NETWORK_LONG_FIRM, ALWAYS]
      - [[MONTHLY_FIRM, SHORT_FIRM], ACCEPTED, NETWORK_FIRM, EQUAL]
      - [NETWORK_FIRM, ACCEPTED, [MONTHLY_FIRM, SHORT_FIRM, NETWORK_FIRM], EQUAL]
      # SPOT_IN is a network product in 1.1.3, but 1.5.3 lists it apart from Network requests.
      - [NON_FIRM, [ACCEPTED, CONFIRMED], SPOT_IN, ALWAYS]
      - [any, any, any, NEVER]

  - name: first_refusal_right
    about: The duration of a Challenger against which a Defender has a right of first refusal.
    source: {document: practices, section: "1.4.1"}
    keys: [defender_kind, defender_increment, status_before, challenger_kind, challenger_increment]
    rows:
      - [NON_FIRM, HOURLY, CONFIRMED, NON_FIRM, HOURLY, LONGER]
      - [any,      any,    any,       any,      any,    NEVER]

  - name: preemption_cut_off
    about: The last time at which a Defender may be preempted, counted from the start of its service.
    type: span
    source: {document: practices, section: "1.4.1"}
    keys: [contest]
    rows:
      - [NON_FIRM, "13:00, 1 day before"]
      - [FIRM, "09:00, 1 day before"]          # section 1.3
      - [LONG_TERM, 2 months before]           # section 1.3: monthly firm service against a long-term request

  - name: defender_ranking
    about: >-
      The weight of each test that ranks Defenders; the heaviest decides first. Preempted first are the lower priority
      of section 1.7, ACCEPTED before CONFIRMED, the shorter, NPC before WPC, and then the last queued.
    basis: The ranking is NAESB's, which is not at hand. This one is derived from section 1.7.
    confirmed: false
    keys: [test]
    rows:
      - [PRIORITY, 4]
      - [STATUS, 3]
      - [DURATION, 2]
      - [CONGESTION, 1]

functions:
  - name: preemption_kind
    about: >-
      The kind of service, as the rules on preemption tell them apart: LONG_FIRM, MONTHLY_FIRM, SHORT_FIRM (daily or
      weekly), NON_FIRM and REDIRECT (non-firm), all point-to-point; NETWORK_LONG_FIRM, NETWORK_FIRM, NETWORK
      (non-designated) and SPOT_IN. It is missing for the products on which they are silent.
    arguments: [product, long_term, monthly, request_type]
    sql: |
      case
        when product = 'FIRM' then case when long_term then 'LONG_FIRM' when monthly then 'MONTHLY_FIRM' else 'SHORT_FIRM' end
        when product in ('NETWORK_DESIGNATED', 'NETWORK_LOAD')
          then case when long_term then 'NETWORK_LONG_FIRM' else 'NETWORK_FIRM' end
        when product = 'NETWORK_NON_DESIGNATED' then 'NETWORK'
        when product = 'SECONDARY' or (product = 'NON_FIRM' and request_type = 'REDIRECT') then 'REDIRECT'
        when product in ('NON_FIRM', 'SPOT_IN') then product
      end

  - name: is_monthly
    about: Whether service is monthly or, where no increment is given, lasts a calendar month or more.
    arguments: [start, stop, increment]
    sql: case when increment is null then stop >= deadline(start, time_block('MONTHLY').length) else increment = 'MONTHLY' end

  - name: long_enough
    about: Whether a Challenger that is longer by so much (negative if shorter) has the duration that a right asks for.
    arguments: [needed, longer_by]
    sql: >-
      case needed when 'ALWAYS' then true when 'NEVER' then false when 'EQUAL' then longer_by = 0
      when 'NOT_SHORTER' then longer_by >= 0 when 'LONGER' then longer_by > 0 end

  - name: right_in_words
    about: A cell of preemption_right, for a message.
    arguments: [needed]
    sql: >-
      case needed when 'NEVER' then 'no preemption by such a request' when 'EQUAL' then 'a Challenger of equal duration'
      when 'NOT_SHORTER' then 'a Challenger of equal or longer duration' when 'LONGER' then 'a Challenger of longer duration' end

  - name: kind_in_words
    about: A kind of service, for a message.
    arguments: [kind]
    sql: >-
      case kind when 'LONG_FIRM' then 'long-term firm' when 'MONTHLY_FIRM' then 'monthly firm'
      when 'SHORT_FIRM' then 'short-term firm' when 'NON_FIRM' then 'non-firm' when 'REDIRECT' then 'non-firm redirect'
      when 'NETWORK_LONG_FIRM' then 'long-term firm network' when 'NETWORK_FIRM' then 'firm network'
      when 'NETWORK' then 'non-designated network' else kind end
