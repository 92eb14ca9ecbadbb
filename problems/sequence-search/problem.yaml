problem_format_version: 2025-09
type: scoring
name: Search in a Sequence
uuid: a685ffc2-88f1-51ed-a84f-d0d90a618cb4
keywords: ["topic:kmp", "difficulty:easy"]
limits:
  time_limit: 2
  memory: 512
