signature: int[] patternCounts(String[] patterns, String text)
output: "{lines}"
