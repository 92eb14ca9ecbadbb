problem_format_version: 2025-09
type: scoring
name: Longest Repeated Substring
uuid: da2d8715-92a8-53a9-92a4-76ec95eb6a11
keywords: ["topic:suffix-array", "difficulty:hard"]
limits:
  time_limit: 6
  memory: 512
