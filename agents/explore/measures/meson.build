agents_sources += files(
  'dungeon.c',
  'forest.c',
  'ground.c',
  'town.c',
  'tree.c',
)
