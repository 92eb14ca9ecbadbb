signature: int editDistance(String s, String t)
