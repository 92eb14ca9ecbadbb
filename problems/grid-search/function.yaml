signature: int[][] gridSearch(String[] text, String[] pattern)
