signature: int wordCombinations(String s, String[] words)
