version: 1
parameters:
  - name: long_term_notice
    about: When a long-term request is due, counted from the start of service.
    type: span
    source: {document: practices, section: "1.2"}
    value: start of month, 60 days before

  - name: long_term_response_time
    about: How long PJM has to answer a Completed Application.
    type: span
    source: {document: practices, section: "1.2"}
    value: 30 days after

  - name: study_agreement_time
    about: How long a customer has to execute a study agreement.
    type: span
    source: {document: practices, section: "1.2"}
    value: 15 days after

  - name: rollover_term
    about: The shortest term that carries rollover rights.
    type: span
    source: {document: practices, section: "1.2.1"}
    value: 5 years after

  - name: renewal_notice
    about: When a renewal is due, counted from the end of the reservation.
    type: span
    source: {document: practices, section: "1.2.1"}
    value: 1 year before
