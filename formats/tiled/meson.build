formats_sources += files(
  'corners.c',
  'lines.c',
  'objects.c',
  'sprites.c',
  'terrains.c',
  'tiled.c',
  'tileset.c',
  'tmx.c',
)
