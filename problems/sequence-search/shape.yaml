generator: 2
cases: {count: 1..10}
lines:
  - n: {length-of: text}
    m: {length-of: pattern}
  - text: {numbers: -10^6..10^6, length: 1..10^6, in-all-cases: 10^6}
  - pattern: {numbers: -10^6..10^6, length: 1..10^4, like: text}
