problem_format_version: 2025-09
type: scoring
name: Burrows-Wheeler Transform
uuid: 6a504a59-dad6-565c-9707-02a32d63984d
keywords: ["topic:burrows-wheeler", "difficulty:hard"]
limits:
  time_limit: 4
  memory: 512
