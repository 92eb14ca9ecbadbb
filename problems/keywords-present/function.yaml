signature: int keywordsPresent(String[] keywords, String text)
