formats_sources += files(
  'export.c',
  'json.c',
  'paint-ground.c',
  'paint.c',
  'shapes.c',
  'symbols.c',
  'tmx.c',
)
