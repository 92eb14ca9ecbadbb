signature: int[] wordCount(String word, String line)
