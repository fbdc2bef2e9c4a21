agents_sources += files('entrances.c', 'landmarks.c', 'paths.c', 'storing.c')
