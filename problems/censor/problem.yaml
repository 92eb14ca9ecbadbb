problem_format_version: 2025-09
type: scoring
name: Censor
uuid: 1cd7d8a7-427c-5f5c-9867-cb5f89df369d
keywords: ["topic:aho-corasick", "difficulty:hard"]
limits:
  time_limit: 3
  memory: 512
