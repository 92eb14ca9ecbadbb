problem_format_version: 2025-09
type: scoring
name: Inverse Burrows-Wheeler Transform
uuid: 39f61a45-c063-549c-8c2e-8679ed400bc7
keywords: ["topic:burrows-wheeler", "difficulty:medium"]
limits:
  time_limit: 2
  memory: 512
