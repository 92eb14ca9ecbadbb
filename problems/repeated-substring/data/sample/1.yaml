description: >-
  `ab` starts at 0 and at 2. No substring of three letters occurs twice.
