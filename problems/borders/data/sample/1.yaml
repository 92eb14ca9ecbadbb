description: >-
  The string both starts and ends with `a`, and with `aba`. The two copies of a border may overlap.
