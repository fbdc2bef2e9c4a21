agents_sources += files(
  'cave.c',
  'makers.c',
)
