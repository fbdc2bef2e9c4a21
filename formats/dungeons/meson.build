formats_sources += files('icons.c', 'look.c', 'paint.c', 'props.c', 'textures.c')
