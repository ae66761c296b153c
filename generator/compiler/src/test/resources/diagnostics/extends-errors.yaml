# One fault is here, and one that this file causes is in the base.
format: 1
chip: ExtendsErrors
extends: sound.yaml
straps:
  BR: removed
  TMX: removed
