agents_sources += files(
  'dig.c',
  'digging/carving.c',
  'digging/tunnels.c',
  'dungeon.c',
  'furnishing/furnish.c',
  'methods/bsp.c',
  'methods/methods.c',
)

subdir('gates')
