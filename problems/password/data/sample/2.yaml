description: >-
  The string starts and ends with `ab`, but `ab` occurs nowhere else.
