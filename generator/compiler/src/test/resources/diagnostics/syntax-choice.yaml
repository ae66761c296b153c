format: 1
registers:
  BS:
    reset: BR ? 2 : 4
