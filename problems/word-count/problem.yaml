problem_format_version: 2025-09
type: scoring
name: Word Count
uuid: 8ad504a0-b4e0-58ad-b850-53750765aaa9
keywords: ["topic:kmp", "difficulty:easy"]
limits:
  time_limit: 2
  memory: 512
