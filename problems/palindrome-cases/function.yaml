signature: int palindromeLength(String s)
output: "Case {case}: {value}"
