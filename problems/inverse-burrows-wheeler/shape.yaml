generator: 2
lines:
  - s: {letters: a-z, length: 1..1000000}
transform: generators/Transform.java
undo: generators/Undo.java
becomes:
  lines:
    - last: {letters: "a-z#", length: 2..1000001}
