format: 1
chip: NoDriver
extends: sound
buses: removed
