formats_sources += files('symbols.c')
