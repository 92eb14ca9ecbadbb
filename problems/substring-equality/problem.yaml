problem_format_version: 2025-09
type: scoring
name: Substring Equality
uuid: e6a2ba1e-8286-5a9a-8bae-42465eb2ff11
keywords: ["topic:hashing", "difficulty:medium"]
limits:
  time_limit: 2
  memory: 512
