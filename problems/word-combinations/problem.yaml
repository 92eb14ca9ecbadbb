problem_format_version: 2025-09
type: scoring
name: Word Combinations
uuid: 98f14e42-6019-53cb-bef4-38536080ba0f
keywords: ["topic:trie", "difficulty:medium"]
limits:
  time_limit: 3
  memory: 512
