agents_sources += files()
