formats_sources += files('axes.c')
