signature: int overlappingPalindromes(String s)
