problem_format_version: 2025-09
type: scoring
name: Search in a Grid
uuid: 9b5ba155-e875-5786-a288-3dbedda69d58
keywords: ["topic:aho-corasick", "difficulty:hard"]
limits:
  time_limit: 2
  memory: 512
