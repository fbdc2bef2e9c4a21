formats_sources += files(
  'cave.c',
  'painters.c',
)
