signature: int sequenceSearch(int[] text, int[] pattern)
