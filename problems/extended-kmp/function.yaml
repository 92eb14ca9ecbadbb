signature: long[] extendedKmp(String a, String b)
output: "{lines}"
