description: >-
  The word `a` was never added, so removing it changes nothing. Removing `ab` leaves the collection empty.
