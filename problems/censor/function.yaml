signature: String censor(String[] words, String line)
