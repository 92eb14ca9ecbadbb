signature: int[][] runs(String s)
output: "{count}\n{value}"
