signature: int firstOccurrence(String text, String pattern)
