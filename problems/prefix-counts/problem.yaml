problem_format_version: 2025-09
type: scoring
name: Prefix Counts
uuid: 705350b4-8dba-57ad-9b37-d35be417b585
keywords: ["topic:trie", "difficulty:medium"]
limits:
  time_limit: 2
  memory: 512
