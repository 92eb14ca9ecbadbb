problem_format_version: 2025-09
type: scoring
name: Suffix Array
uuid: 326eb825-6234-559c-b725-146d95b04855
keywords: ["topic:suffix-array", "difficulty:hard"]
limits:
  time_limit: 2
  memory: 512
