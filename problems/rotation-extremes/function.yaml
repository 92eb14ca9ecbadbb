signature: int[] rotationExtremes(String s)
