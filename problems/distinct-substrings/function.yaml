signature: long distinctSubstrings(String s)
