format: 1
chip: ExtendsPath
extends: ../sound.yaml
