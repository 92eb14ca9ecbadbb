description: >-
  `Bee` is another word. `BE` matches, after two spaces, three letters and two more spaces.
