signature: int countOccurrences(String text, String pattern)
