version: 1
parameters:
  - name: miso_points
    about: >-
      The points of receipt and delivery that are in MISO. Service to them is not charged (section 4.1), and CTS runs
      between them and PJM (section 2.2.14).
    basis: MISO itself, and its members among the points of section 1.1.4.
    value: [MISO, ALTE, ALTW, AMIL, CIN, IPL, MEC, MECS, NIPS, WEC]
