problem_format_version: 2025-09
type: scoring
name: Distinct Substrings
uuid: 2e0a2d76-f4e0-565b-9d3d-573e90a27547
keywords: ["topic:suffix-array", "difficulty:hard"]
limits:
  time_limit: 2
  memory: 512
