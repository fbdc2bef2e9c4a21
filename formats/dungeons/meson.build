formats_sources += files(
  'facts.c',
  'icons.c',
  'json.c',
  'legend.c',
  'look.c',
  'paint.c',
  'picture.c',
  'props.c',
  'surfaces.c',
  'textures.c',
  'tilesets.c',
  'tmx.c',
)
