version: 1
parameters:
  - name: least_share_used
    about: A reservation of which less than this is scheduled, redirected or resold is listed for the market monitor.
    unit: percent
    basis: Section 1.10 gives no figure. Set your own.
    value: 10

  - name: least_mwh_screened
    about: Smaller reservations than this are not screened for under-use.
    unit: MWh
    basis: Section 1.10 speaks of continued under-use and gives no figure. Set your own.
    value: 1000
