problem_format_version: 2025-09
type: scoring
name: Longest Common Subsequence
uuid: 5991d111-1a77-5e82-8f50-516fdc2d1652
keywords: ["topic:edit-distance", "difficulty:medium"]
limits:
  time_limit: 2
  memory: 512
