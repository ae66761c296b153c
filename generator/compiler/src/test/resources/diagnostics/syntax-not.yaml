format: 1
rules:
  awake:
    when: !PD
