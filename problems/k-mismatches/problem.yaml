problem_format_version: 2025-09
type: scoring
name: Matching with Mismatches
uuid: ac750b25-343c-5f65-bb93-9da0cab26836
keywords: ["topic:hashing", "difficulty:hard"]
limits:
  time_limit: 2
  memory: 512
