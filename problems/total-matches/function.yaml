signature: long totalMatches(String[] patterns, String text)
