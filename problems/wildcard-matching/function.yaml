signature: String wildcardMatching(String s, String t)
