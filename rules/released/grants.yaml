version: 1
facts:
  - name: first_grant
    about: The MW of each request's first acceptance, where its history gives them.
    sql: select assignment_ref, first_granted_mw as mw from status_times where mw is not null
