problem_format_version: 2025-09
type: scoring
name: Wildcard Matching
uuid: f7f72316-2e24-50a9-a64a-5266a7e99f5d
keywords: ["topic:advanced", "difficulty:hard"]
limits:
  time_limit: 6
  memory: 512
