problem_format_version: 2025-09
type: scoring
name: Keywords Present
uuid: 269a98a8-74de-54a0-8bc5-1acc28296fe7
keywords: ["topic:aho-corasick", "difficulty:medium"]
limits:
  time_limit: 3
  memory: 512
