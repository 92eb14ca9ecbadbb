signature: int[] prefixCounts(String[][] operations)
output: "{lines}"
