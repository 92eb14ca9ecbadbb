signature: String[] substringEquality(String s, int[][] queries)
output: "{lines}"
