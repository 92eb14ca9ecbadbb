description: >-
  The string starts and ends with `ab`, which also stands at its fourth letter.
