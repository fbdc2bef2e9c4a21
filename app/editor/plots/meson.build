editor_sources += files('pen.c')
