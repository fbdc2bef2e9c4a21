formats_sources += files(
  'cave.c',
  'levels.c',
  'maps.c',
  'painters.c',
  'tree.c',
)
