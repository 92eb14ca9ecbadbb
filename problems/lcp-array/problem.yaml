problem_format_version: 2025-09
type: scoring
name: LCP Array
uuid: 53362657-5e9d-57ff-ac64-ec2f851a88d9
keywords: ["topic:suffix-array", "difficulty:hard"]
limits:
  time_limit: 4
  memory: 512
