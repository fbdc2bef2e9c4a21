editor_sources += files('axes.c')
