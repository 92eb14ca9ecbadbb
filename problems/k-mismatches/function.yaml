signature: int[] approximateMatches(String text, String pattern, int k)
output: "{count}\n{value}"
