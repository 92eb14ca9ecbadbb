problem_format_version: 2025-09
type: scoring
name: Edit Distance
uuid: 95c6ae05-7dc1-53bd-87a7-8c3113e10374
keywords: ["topic:edit-distance", "difficulty:medium"]
limits:
  time_limit: 2
  memory: 512
