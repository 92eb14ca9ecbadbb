description: >-
  `ABA` starts at the first letter and at the third. Of its prefixes, `A` and `AB` have only the empty proper
  border, and `ABA` has the border `A`.
