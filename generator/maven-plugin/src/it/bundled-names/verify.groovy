// A spec that is named like a bundled chip has its own panels, and none of the bundled ones.
def panels = new File(basedir, 'target/generated-sources/chipwright/dev/chipwright/chips/ssd1306/Ssd1306Panels.java').text
assert panels.contains(' MINE ')
assert !panels.contains('OLED')

assert new File(basedir, 'build.log').text.contains('The nearest is st7567, which is not the same part as the ST7567A.')
